import type { Context } from "../kinds/kind";
import { type Code, joinCode, pascal } from "../pascal/code";
import { type Condition, isGroup } from "./condition";
import { TESTS } from "./tests";

/** A Boolean expression. No condition always holds. */
export function conditionCode(condition: Condition | null, context: Context): Code {
  if (!condition) return pascal`True`;
  const inner = isGroup(condition)
    ? pascal`(${joinCode([condition.type === "all", ...condition.of.map((part) => conditionCode(part, context))], condition.type === "all" ? " and " : " or ")})`
    : (TESTS[condition.type]?.code(condition, context) ?? pascal`False`);
  return condition.not ? pascal`not ${inner}` : inner;
}
