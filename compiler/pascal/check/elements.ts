import { ANSI_CHAR, CHAR, VARIANT_ELEMENT, VOID } from "../model/base-types";
import { describeType } from "../model/describe";
import type { Value } from "../model/program";
import { isChar, isInteger, isString, isVariant, lineage } from "../model/types";
import { byValue, callOf } from "./calls";
import { type Checker, invalid } from "./checker";
import { requireTyped } from "./compatibility";
import { checkAndDiscard, checkValue } from "./expressions";
import { checkProperty, helperRoutine } from "./members";
import type { Suffixes } from "./suffixes";

/** `Target[...]`: an element of an array, a string or a Variant, or an object's default property. */
export function checkElement(checker: Checker, target: Value, suffixes: Suffixes): Value {
  const { type } = target;
  const owner = type.kind === "class" ? lineage(type).find((each) => each.members().defaultProperty) : undefined;
  const property = owner?.members().defaultProperty;
  if (property) return checkProperty(checker, target, property, suffixes);

  const nodes = suffixes.takeArguments("index");
  const { start, end } = suffixes.range;
  const isArray = type.kind === "array" || type.kind === "staticArray";
  const refuse = (code: string, message: string): Value => {
    checkAndDiscard(checker, nodes);
    return checker.error(code, { start, end }, message);
  };
  if (!isArray && !isString(type) && !isVariant(type)) {
    return refuse("not-indexable", `A value of type ${describeType(type)} has no elements to index.`);
  }
  if (!nodes[0] || nodes.length > 1)
    return refuse("invalid-index", "Write one index in each pair of brackets: A[1][2].");
  const index = checkValue(checker, nodes[0]);
  if (requireTyped(checker, index) && !isInteger(index.type)) {
    checker.error("type-mismatch", index, `An index is a whole number, not ${describeType(index.type)}.`);
  }
  if (!isArray) return checkCharacter(checker, target, index, suffixes);
  if (target.kind !== "variable") {
    return checker.error("variable-expected", target, "Store this array in a variable first, and index that.");
  }
  return { ...target, start, end, type: type.element, path: [...target.path, { kind: "index", index, array: type }] };
}

function checkCharacter(checker: Checker, target: Value, index: Value, suffixes: Suffixes): Value {
  const { type } = target;
  const ofVariant = isVariant(type);
  const family = ofVariant ? "VarArray" : type.kind === "ansiString" ? "Str" : "WStr";
  const whole = { value: target, type, byReference: target.kind === "variable" };
  const assigned = suffixes.takeAssigned();
  const routine = helperRoutine(checker, family + (assigned ? "Set" : "Get"));
  if (!assigned) {
    const element = ofVariant ? checker.needType(VARIANT_ELEMENT) : family === "Str" ? ANSI_CHAR : CHAR;
    return callOf(suffixes.range, routine, [whole, byValue(index)], element);
  }
  const value = checkValue(checker, assigned);
  if (!whole.byReference) return checker.error("variable-expected", target, "Only a variable can be changed in part.");
  if (!requireTyped(checker, value)) return invalid(suffixes.range);
  if (!ofVariant && !isChar(value.type)) {
    return checker.error("type-mismatch", value, `Expected one character, but found ${describeType(value.type)}.`);
  }
  return callOf(suffixes.range, routine, [byValue(value, ofVariant ? type : value.type), byValue(index), whole], VOID);
}
