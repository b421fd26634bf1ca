import { languageRoutine } from "../library";
import { ANSI_STRING, BOOLEAN, I_DISPATCH, OPEN_VARIANT_ARRAY, VARIANT_ARRAY, VOID } from "../model/base-types";
import type { Value } from "../model/program";
import type { FieldSymbol, PropertySymbol, RoutineSymbol } from "../model/symbols";
import { isVariant, lineage, type PascalType } from "../model/types";
import type { Name } from "../parse/syntax";
import { byValue, callOf, checkArguments, checkCall } from "./calls";
import type { Checker } from "./checker";
import { requireAssignable, requireTyped } from "./compatibility";
import { checkValue } from "./expressions";
import type { Suffixes } from "./suffixes";
import { unknownMember } from "./unknown-names";

type Member = FieldSymbol | RoutineSymbol | PropertySymbol;

/** Any method of the ancestors comes before a property of the same name. */
export function findMember(type: PascalType, key: string): Member | undefined {
  if (type.kind === "record") return type.fieldsByName.get(key);
  if (type.kind === "interface")
    return lineage(type)
      .find(({ methods }) => methods.has(key))
      ?.methods.get(key);
  if (type.kind !== "class") return undefined;
  let property: PropertySymbol | undefined;
  for (const owner of lineage(type)) {
    const { methods, properties } = owner.members();
    if (methods.has(key)) return methods.get(key);
    property ??= properties.get(key);
  }
  return property;
}

export const hasMember = (type: PascalType, key: string): boolean => findMember(type, key) !== undefined;

export function checkMember(checker: Checker, target: Value, name: Name, suffixes: Suffixes): Value {
  if (isVariant(target.type)) return checkDispatch(checker, target, name, suffixes);
  const member = findMember(target.type, name.key);
  if (!member) return unknownMember(checker, target.type, name);
  checker.refer(name, member);
  if (member.kind === "field") return checkField(checker, target, member, suffixes);
  if (member.kind === "property") return checkProperty(checker, target, member, suffixes);
  const nodes = suffixes.takeArguments("call");
  return checkCall(checker, suffixes.range, checker.needRoutine(member), member.signature, nodes, target);
}

function checkField(checker: Checker, target: Value, field: FieldSymbol, suffixes: Suffixes): Value {
  const { start, end } = suffixes.range;
  const { type } = field;
  if (target.kind === "variable")
    return { ...target, start, end, type, path: [...target.path, { kind: "field", field }] };
  const callee = target.kind === "call" ? target.callee : undefined;
  const self = target.kind === "call" ? target.arguments[0]?.value : undefined;
  const isImplied = self?.kind === "variable" && self.symbol.storage === "temporary" && self.path.length === 0;
  // The official compiler crashes on one such field within the call of another.
  const isNested = (checker.program.callFields.at(-1)?.start ?? -1) >= start;
  if (callee?.kind !== "routine" || (callee.owner?.kind === "class" && !isImplied) || isNested) {
    return checker.error("variable-expected", target, "Store this record in a variable first, and take its field.");
  }
  const value: Value = { kind: "callField", start, end, type, call: target, field };
  checker.program.callFields.push(value);
  return value;
}

export function checkProperty(checker: Checker, target: Value, property: PropertySymbol, suffixes: Suffixes): Value {
  const { name, signature } = property;
  const indexes = signature.parameters.length > 0 ? suffixes.takeArguments("index") : [];
  const at = suffixes.range;
  const list = [byValue(target), ...checkArguments(checker, at, name, signature, indexes)];
  const assigned = suffixes.takeAssigned();
  if (!assigned) {
    if (property.getter) return callOf(at, checker.needRoutine(property.getter), list, signature.result);
    return checker.error("write-only-property", at, `The property ${name} can be set, but not read.`);
  }
  const value = checkValue(checker, assigned);
  if (!property.setter)
    return checker.error("read-only-property", at, `The property ${name} can be read, but not set.`);
  requireAssignable(checker, signature.result, value, `for ${name}`);
  return callOf(
    suffixes.range,
    checker.needRoutine(property.setter),
    [...list, byValue(value, signature.result)],
    VOID,
  );
}

/** The members of a Variant are looked up by name, when the installer runs. */
function checkDispatch(checker: Checker, target: Value, name: Name, suffixes: Suffixes): Value {
  const nodes = suffixes.takeArguments(suffixes.peek()?.kind === "index" ? "index" : "call");
  const assigned = suffixes.takeAssigned();
  const items = (assigned ? [...nodes, assigned] : nodes).map((node) => checkValue(checker, node));
  for (const item of items) requireTyped(checker, item);
  const { start, end } = name;
  const list = [
    byValue(target, checker.needType(I_DISPATCH)),
    byValue({ kind: "constant", start, end, type: BOOLEAN, value: assigned ? 1n : 0n }),
    byValue({ kind: "constant", start, end, type: ANSI_STRING, value: name.text }),
    byValue({ kind: "list", start, end, type: VARIANT_ARRAY, items }, checker.needType(OPEN_VARIANT_ARRAY)),
  ];
  return callOf(suffixes.range, helperRoutine(checker, "IDispatchInvoke"), list, target.type);
}

/** A script's own routine of this name takes the place of the language's. */
export function helperRoutine(checker: Checker, name: string): RoutineSymbol {
  return checker.findRoutine(name.toUpperCase()) ?? languageRoutine(name);
}
