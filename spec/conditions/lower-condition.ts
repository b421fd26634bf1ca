import type { Context } from "../kinds/kind";
import { allOf, type Condition, isGroup, negated } from "./condition";
import { parseCall } from "./function-call";
import type { Term } from "./test-kind";
import { TESTS } from "./tests";

/** Declares a Boolean function for this condition, once, and gives its name. */
export type DeclareCheck = (condition: Condition) => string;

type ListParameter = Exclude<Term["parameter"], "Check">;

const PARAMETERS: Record<string, ListParameter[]> = {
  Types: ["Languages"],
  Components: ["Languages"],
  Tasks: ["Components", "Languages"],
  // A shortcut uses Tasks for its own check box, and with Tasks it would ignore "Don't create a Start Menu folder".
  Icons: ["Components", "Languages"],
};

const ALL_LISTS: ListParameter[] = ["Components", "Tasks", "Languages"];

const ENGINE_NAME = /^(?!(not|and|or|true|false)$)[a-z_][\w\\]*$/i;

/** The parts that must all hold. */
function conjunctsOf(condition: Condition): Condition[] {
  if (!isGroup(condition)) return [condition];
  const isConjunction = condition.of.length === 1 || (condition.type === "all") !== condition.not;
  if (!isConjunction) return [condition];
  return condition.of.flatMap((part) => conjunctsOf(condition.not ? negated(part) : part));
}

/** The condition in the engine's own notation, if this one parameter can say all of it. */
function expressionOf(
  condition: Condition,
  parameter: Term["parameter"],
  context: Context,
  callsDirectly: boolean,
): string | undefined {
  const not = condition.not ? "not " : "";
  if (!isGroup(condition)) {
    if (callsDirectly && condition.type === "function") {
      const call = String(condition.call).trim();
      // The engine reads no minus sign.
      const isRead = parseCall(call)?.values.every((value) => typeof value !== "number" || value >= 0);
      return parameter === "Check" && isRead ? not + call : undefined;
    }
    const term = TESTS[condition.type]?.term?.(condition, context);
    return term?.parameter === parameter && ENGINE_NAME.test(term.name) ? not + term.name : undefined;
  }
  const parts = condition.of.map((part) => expressionOf(part, parameter, context, callsDirectly));
  if (parts.length === 0 || parts.includes(undefined)) return undefined;
  return `${not}(${parts.join(condition.type === "all" ? " and " : " or ")})`;
}

/**
 * The parameters that make the engine act on an entry of `section` only if the condition holds. It needs them all.
 * An entry that stands `asWritten` uses each parameter that it can, so that it needs no code of ours.
 */
export function conditionParameters(
  condition: Condition,
  section: string,
  context: Context,
  declare: DeclareCheck,
  asWritten = false,
): Record<string, string> {
  const parameters: Record<string, string> = {};
  let rest = conjunctsOf(condition);
  const lists = asWritten && section === "Icons" ? ALL_LISTS : (PARAMETERS[section] ?? ALL_LISTS);
  for (const parameter of [...lists, "Check"] as const) {
    const expressions = rest.map((part) => expressionOf(part, parameter, context, asWritten));
    if (parameter === "Check" && expressions.includes(undefined)) {
      return { ...parameters, Check: declare(allOf(...rest) ?? condition) };
    }
    const expression = expressions.filter(Boolean).join(" and ");
    if (expression) parameters[parameter] = expression.replace(/^\(([^()]*)\)$/, "$1");
    rest = rest.filter((_part, index) => !expressions[index]);
  }
  return parameters;
}
