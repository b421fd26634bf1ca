import type { Context } from "../kinds/kind";
import { type Code, joinCode, pascal } from "../pascal/code";
import { type Condition, isGroup } from "./condition";
import { TESTS } from "./tests";

function plainCode(condition: Condition, context: Context): Code {
  if (!isGroup(condition)) return TESTS[condition.type]?.code(condition, context) ?? pascal`False`;
  const parts = condition.of.map((part) => conditionCode(part, context));
  if (parts.length === 0) return pascal`${condition.type === "all"}`;
  return pascal`(${joinCode(parts, condition.type === "all" ? " and " : " or ")})`;
}

/** A Boolean expression, which can stand beside `and` or `or`. No condition always holds. */
export function conditionCode(condition: Condition | null, context: Context): Code {
  if (!condition) return pascal`True`;
  const code = plainCode(condition, context);
  return condition.not ? pascal`not ${code}` : code;
}
