import type { Context } from "../kinds/kind";
import type { Code } from "../pascal/code";
import { allOf, type Condition, isGroup, negated } from "./condition";
import { conditionCode } from "./condition-code";
import type { Term } from "./test-kind";
import { TESTS } from "./tests";

/** Declares a Boolean function with this result, once, and gives its name. */
export type DeclareCheck = (result: Code) => string;

type ListParameter = Exclude<Term["parameter"], "Check">;

const PARAMETERS: Record<string, ListParameter[]> = {
  Types: ["Languages"],
  Components: ["Languages"],
  Tasks: ["Components", "Languages"],
  // A shortcut uses Tasks for its own check box, and with Tasks it would ignore "Don't create a Start Menu folder".
  Icons: ["Components", "Languages"],
};

const ENGINE_NAME = /^(?!(not|and|or|true|false)$)[a-z_][\w\\]*$/i;

/** The parts that must all hold. */
function conjunctsOf(condition: Condition): Condition[] {
  if (!isGroup(condition)) return [condition];
  const isConjunction = condition.of.length === 1 || (condition.type === "all") !== condition.not;
  if (!isConjunction) return [condition];
  return condition.of.flatMap((part) => conjunctsOf(condition.not ? negated(part) : part));
}

/** The condition in the engine's own notation, if this one parameter can say all of it. */
function expressionOf(condition: Condition, parameter: Term["parameter"], context: Context): string | undefined {
  const not = condition.not ? "not " : "";
  if (!isGroup(condition)) {
    const term = TESTS[condition.type]?.term?.(condition, context);
    return term?.parameter === parameter && ENGINE_NAME.test(term.name) ? not + term.name : undefined;
  }
  const parts = condition.of.map((part) => expressionOf(part, parameter, context));
  if (parts.length === 0 || parts.includes(undefined)) return undefined;
  return `${not}(${parts.join(condition.type === "all" ? " and " : " or ")})`;
}

/** The parameters that make the engine act on an entry of `section` only if the condition holds. It needs them all. */
export function conditionParameters(
  condition: Condition,
  section: string,
  context: Context,
  declare: DeclareCheck,
): Record<string, string> {
  const parameters: Record<string, string> = {};
  let rest = conjunctsOf(condition);
  for (const parameter of [...(PARAMETERS[section] ?? ["Components", "Tasks", "Languages"]), "Check"] as const) {
    const expressions = rest.map((part) => expressionOf(part, parameter, context));
    if (parameter === "Check" && expressions.includes(undefined)) {
      return { ...parameters, Check: declare(conditionCode(allOf(...rest), context)) };
    }
    const expression = expressions.filter(Boolean).join(" and ");
    if (expression) parameters[parameter] = expression.replace(/^\(([^()]*)\)$/, "$1");
    rest = rest.filter((_part, index) => !expressions[index]);
  }
  return parameters;
}
