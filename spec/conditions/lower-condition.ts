import type { Context } from "../kinds/kind";
import type { Code } from "../pascal/code";
import type { Condition } from "./condition";
import { conditionCode } from "./condition-code";

/** Declares a Boolean function with this result, once, and gives its name. */
export type DeclareCheck = (result: Code) => string;

/** The parameters that make the engine act on an entry of `section` only if the condition holds. */
export function conditionParameters(
  condition: Condition,
  _section: string,
  context: Context,
  declare: DeclareCheck,
): Record<string, string> {
  return { Check: declare(conditionCode(condition, context)) };
}
