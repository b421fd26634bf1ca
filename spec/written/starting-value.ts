import { textOf } from "../emit/statement";
import { statementsOf } from "../emit/statements-of";
import { DIRECTIVES } from "../kinds/directive";
import type { Context } from "../kinds/kind";

/** What a directive is now, by the designer or else by the engine, so that adding it as a setting changes nothing yet. */
export function startingValue(name: string, context: Context): string {
  for (const { statement } of statementsOf(context)) {
    const written = statement.section === "Setup" ? textOf(statement.values[name]) : "";
    if (written !== "") return written;
  }
  const fallback = DIRECTIVES[name]?.fallback;
  if (typeof fallback === "boolean") return fallback ? "yes" : "no";
  return typeof fallback === "string" || typeof fallback === "number" ? String(fallback) : "";
}
