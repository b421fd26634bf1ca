import { DEPRECATED_FUNCTIONS } from "../../engine/script-api";
import type { Range } from "../findings";
import { describeType } from "../model/describe";
import type { Value, ValueOfKind } from "../model/program";
import type { VariableSymbol } from "../model/symbols";
import type { Expression, Name } from "../parse/syntax";
import { checkCall } from "./calls";
import { checkTypeUse } from "./casts";
import { type Checker, invalid } from "./checker";
import { requireTyped } from "./compatibility";
import { checkElement } from "./elements";
import { checkAndDiscard, checkUnfolded } from "./expressions";
import { checkMember, hasMember } from "./members";
import { type Suffix, Suffixes } from "./suffixes";
import { unknownName } from "./unknown-names";

function variableValue({ start, end }: Range, symbol: VariableSymbol): ValueOfKind<"variable"> {
  return { kind: "variable", start, end, type: symbol.type, symbol, path: [] };
}

/** If a setter takes the `assigned` value, the result is that call. Otherwise the value is handed back. */
export function checkDesignator(
  checker: Checker,
  node: Expression,
  assigned?: Expression,
): { value: Value; assigned?: Expression } {
  const suffixes = new Suffixes(node, assigned);
  const { first } = suffixes;
  let value = first.kind === "name" ? checkName(checker, first.name, suffixes) : checkUnfolded(checker, first);
  for (let suffix = suffixes.peek(); suffix; suffix = suffixes.peek()) {
    value = checkSuffix(checker, value, suffix, suffixes);
  }
  return { value, assigned: suffixes.assigned };
}

function checkSuffix(checker: Checker, target: Value, suffix: Suffix, suffixes: Suffixes): Value {
  const { type } = target;
  const isSound = requireTyped(checker, target);
  if (isSound && suffix.kind === "index") return checkElement(checker, target, suffixes);
  suffixes.take();
  if (suffix.kind === "member") return isSound ? checkMember(checker, target, suffix.name, suffixes) : invalid(suffix);
  if (type.kind === "procedure") return checkCall(checker, suffix, target, type.signature, suffix.arguments);
  checkAndDiscard(checker, suffix.arguments);
  if (!isSound) return invalid(suffix);
  const message = `A value of type ${describeType(type)} cannot be called. Remove the parentheses, or add an operator.`;
  return checker.error("not-callable", target, message);
}

/** The order of the lookups decides between things of one name. */
function checkName(checker: Checker, name: Name, suffixes: Suffixes): Value {
  const { key, start, end } = name;
  const subject = checker.scope.subjects.findLast(({ type }) => hasMember(type, key));
  if (subject) return checkMember(checker, variableValue({ start, end: start }, subject), name, suffixes);

  const variable = checker.scope.variables.get(key) ?? checker.globals.get(key);
  if (variable) {
    checker.refer(name, variable);
    return variableValue(name, variable);
  }
  const type = checker.types.get(key);
  if (type) {
    checker.refer(name, type);
    return checkTypeUse(checker, type.type, suffixes);
  }
  const routine = checker.findRoutine(key);
  if (routine) {
    checker.refer(name, routine);
    if (routine.origin === "library") warnIfDeprecated(checker, name, routine.name);
    if (suffixes.assigned && !suffixes.peek()) return assignedRoutine(checker, name, routine === checker.scope.routine);
    const nodes = suffixes.takeArguments("call");
    return checkCall(checker, suffixes.range, routine, routine.signature, nodes);
  }
  const symbol = checker.constants.get(key);
  if (!symbol) return unknownName(checker, name, "value");
  checker.refer(name, symbol);
  return { kind: "constant", start, end, type: checker.needType(symbol.type), value: symbol.value, symbol };
}

function assignedRoutine(checker: Checker, name: Name, isOwnName: boolean): Value {
  if (!isOwnName || !checker.scope.variables.has("RESULT")) {
    return checker.error("variable-expected", name, `${name.text} is a routine, so nothing can be assigned to it.`);
  }
  const message = "A function returns its value through Result, not through its own name. Write Result := instead.";
  return checker.error("assigned-function-name", name, message, "Result");
}

function warnIfDeprecated(checker: Checker, at: Range, name: string): void {
  const successors = DEPRECATED_FUNCTIONS[name];
  if (!successors) return;
  checker.warning("deprecated-function", at, `${name} is deprecated. Use ${successors.join(" or ")}.`, successors[0]);
}
