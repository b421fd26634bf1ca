import { CARDINAL, TYPE_VALUE, UNKNOWN } from "../model/base-types";
import { describeType } from "../model/describe";
import type { Value } from "../model/program";
import type { RoutineSymbol } from "../model/symbols";
import { lineage, type PascalType } from "../model/types";
import type { Name } from "../parse/syntax";
import { byValue, callOf, checkArguments } from "./calls";
import { type Checker, invalid } from "./checker";
import { conversionAdvice, isCompatible, requireTyped } from "./compatibility";
import { checkAndDiscard, checkValue } from "./expressions";
import type { Suffixes } from "./suffixes";

const isObject = ({ kind }: PascalType): boolean => kind === "class" || kind === "interface";

/** A type's name in an expression: a cast, the call of a constructor, or the type itself. */
export function checkTypeUse(checker: Checker, type: PascalType, suffixes: Suffixes): Value {
  const next = suffixes.peek();
  if (type === UNKNOWN) return invalid(suffixes.range);
  if (next?.kind === "call") return checkCast(checker, type, suffixes);
  if (next?.kind === "member") {
    suffixes.take();
    return checkConstruction(checker, type, next.name, suffixes);
  }
  const { start, end } = suffixes.range;
  return { kind: "typeNumber", start, end, type: checker.needType(TYPE_VALUE), of: checker.needType(type) };
}

function checkCast(checker: Checker, type: PascalType, suffixes: Suffixes): Value {
  const nodes = suffixes.takeArguments("call");
  const { start, end } = suffixes.range;
  const at = { start, end };
  if (!nodes[0] || nodes.length > 1) {
    checkAndDiscard(checker, nodes);
    return checker.error("invalid-cast", at, `A cast to ${describeType(type)} takes exactly one value.`);
  }
  const operand = checkValue(checker, nodes[0]);
  if (!requireTyped(checker, operand)) return invalid(at);
  const source = operand.type;
  checker.needType(type);
  if (!isObject(type) || !isObject(source) || type === source) {
    if (isCompatible(type, source, true)) return { kind: "cast", start, end, type, operand };
  } else if (source.kind === "class" || type.kind === "interface") {
    const number: Value = { kind: "typeNumber", start: end, end, type: CARDINAL, of: type };
    return callOf(at, conversionFrom(checker, source), [byValue(operand), byValue(number)], type);
  }
  const message = `${describeType(source)} cannot be cast to ${describeType(type)}.`;
  return checker.error("invalid-cast", at, message + conversionAdvice(type, source));
}

function conversionFrom(checker: Checker, owner: PascalType): RoutineSymbol {
  const signature = { parameters: [], result: owner };
  const routine = checker.conversions.get(owner) ?? {
    kind: "routine",
    origin: "conversion",
    name: "",
    signature,
    owner,
    binding: "class:+",
  };
  checker.conversions.set(owner, routine);
  return checker.needRoutine(routine);
}

function checkConstruction(checker: Checker, type: PascalType, name: Name, suffixes: Suffixes): Value {
  const routine = (type.kind === "class" ? lineage(type) : [])
    .map((owner) => owner.members().methods.get(name.key))
    .find((method) => method?.origin === "constructor");
  if (type.kind !== "class" || !routine) {
    const advice = type.kind === "class" ? "Only Create can follow a class." : "Use a variable of this type.";
    return checker.error("unknown-member", name, `${describeType(type)} is a type, not a value. ${advice}`);
  }
  checker.refer(name, routine);
  if (type.isAbstract) {
    checker.warning("abstract-class", suffixes.range, `${type.name} is abstract. Create one of its descendants.`);
  }
  const { start, end } = suffixes.first;
  const self: Value = { kind: "typeNumber", start, end, type: CARDINAL, of: checker.needType(type) };
  const nodes = suffixes.takeArguments("call");
  const list = checkArguments(checker, suffixes.range, checker.needRoutine(routine).name, routine.signature, nodes);
  return callOf(suffixes.range, routine, [byValue(self), ...list], type);
}
