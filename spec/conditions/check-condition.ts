import { type Context, error, type Finding } from "../kinds/kind";
import { type Condition, testsOf } from "./condition";

export function* checkCondition(condition: Condition, field: string, _context: Context): Generator<Finding> {
  if (testsOf(condition).length === 0) yield error(field, "empty-condition", "The condition has no test.");
}
