import type { Range } from "../findings";
import { ANSI_STRING, ANY_STRING, UNKNOWN, UNTYPED } from "../model/base-types";
import { describeRoutine, describeType } from "../model/describe";
import type { Argument, Value } from "../model/program";
import { isByReference, type Parameter, type RoutineSymbol, type Signature } from "../model/symbols";
import { isChar, isString, isText, type PascalType } from "../model/types";
import type { Expression } from "../parse/syntax";
import type { Checker } from "./checker";
import { conversionAdvice, requireAssignable, requireStorable } from "./compatibility";
import { checkValue } from "./expressions";

/** A PAnsiChar travels as the string that it points into. */
export function byValue(value: Value, type = value.type): Argument {
  return { value, type: type.kind === "pChar" ? ANSI_STRING : type, byReference: false };
}

export function callOf(
  at: Range,
  callee: RoutineSymbol | Value,
  list: Argument[],
  type: PascalType,
  returns = type,
): Value {
  return { kind: "call", start: at.start, end: at.end, type, callee, arguments: list, returns };
}

/** `self` is the object of a method, or the class of a constructor. */
export function checkCall(
  checker: Checker,
  at: Range,
  callee: RoutineSymbol | Value,
  signature: Signature,
  nodes: readonly Expression[],
  self?: Value,
): Value {
  const list = checkArguments(checker, at, callee.kind === "routine" ? callee.name : "", signature, nodes);
  const { result, parameters } = signature;
  const model =
    result === ANY_STRING ? parameters.findLastIndex((each) => each.type === result && !isByReference(each)) : -1;
  const type = signature.damaged ? UNKNOWN : result;
  return callOf(at, callee, self ? [byValue(self), ...list] : list, type, list[model]?.type);
}

export function checkArguments(
  checker: Checker,
  at: Range,
  name: string,
  signature: Signature,
  nodes: readonly Expression[],
): Argument[] {
  checker.needSignature(signature);
  const values = nodes.map((node) => checkValue(checker, node));
  const { parameters, damaged } = signature;
  if (!damaged && values.length !== parameters.length) reportCount(checker, at, name, signature, nodes);
  if (damaged || values.length !== parameters.length) return values.map((value) => byValue(value));
  return values.map((value, index) => {
    const parameter = parameters[index] as Parameter;
    return isByReference(parameter) ? passVariable(checker, parameter, value) : passValue(checker, parameter, value);
  });
}

function reportCount(checker: Checker, at: Range, name: string, signature: Signature, nodes: readonly Range[]): void {
  const { length } = signature.parameters;
  const surplus = nodes[length];
  const takes = `${name || "This routine"} takes ${length || "no"} argument${length === 1 ? "" : "s"}`;
  const declared = `${takes}, not ${nodes.length}: ${describeRoutine(name, signature)}.`;
  if (!surplus) {
    checker.error("too-few-arguments", at, declared);
    return;
  }
  const sibling = ["DEF", "EX"]
    .map((ending) => checker.library.routines.get(name.toUpperCase() + ending)?.symbol())
    .find((routine) => routine?.signature.parameters.length === nodes.length);
  const isStep = /^(inc|dec)$/i.test(name);
  const advice = sibling
    ? `Did you mean ${sibling.name}?`
    : isStep
      ? "For other steps write X := X + N."
      : "Remove the rest.";
  checker.error("too-many-arguments", surplus, `${declared} ${advice}`);
}

function passValue(checker: Checker, { name, type }: Parameter, value: Value): Argument {
  if (type === UNTYPED || type === ANY_STRING) {
    if (requireStorable(checker, value) && type === ANY_STRING && !isText(value.type)) {
      const message = `Expected text for ${name}, but found ${describeType(value.type)}.`;
      checker.error("type-mismatch", value, message + conversionAdvice(type, value.type));
    }
    return byValue(value);
  }
  requireAssignable(checker, type, value, `for ${name}`);
  return byValue(value, type);
}

function passVariable(checker: Checker, { name, type, mode }: Parameter, value: Value): Argument {
  const argument = { value, type: value.type, byReference: true };
  if (value.type === UNKNOWN || type === UNKNOWN) return argument;
  const found = describeType(value.type);
  if (value.kind !== "variable") {
    const message = `${name} is declared "${mode}", so the routine changes it. Pass a variable here.`;
    checker.error("variable-expected", value, message);
  } else if (type === UNTYPED) {
    if (isChar(value.type)) checker.error("type-mismatch", value, `${name} cannot be a variable of type ${found}.`);
  } else if (type === ANY_STRING ? !isString(value.type) : type !== value.type) {
    const wanted = type === ANY_STRING ? "String" : describeType(type);
    const advice = wanted === found ? "Give the type a name, and use that for both" : `This one is ${found}`;
    checker.error(
      "type-mismatch",
      value,
      `${name} is declared "${mode}" and needs a variable of exactly ${wanted}. ${advice}.`,
    );
  }
  return argument;
}
