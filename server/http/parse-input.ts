import { z } from "zod";
import { UserError } from "../errors";

const MAX_ISSUES_TOLD = 5;

/** Refuses what does not fit, naming each field at fault. `place` is such as "query". */
export function parseInput<Value>(schema: z.ZodType<Value>, input: unknown, place: string): Value {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const issues = parsed.error.issues.slice(0, MAX_ISSUES_TOLD);
  const faults = issues.map(({ path, message }) => `${z.core.toDotPath([place, ...path])}: ${message}`);
  throw new UserError("invalid", faults.join("; "));
}

export function queryOf(request: Request): Record<string, string> {
  return Object.fromEntries(new URL(request.url).searchParams);
}
