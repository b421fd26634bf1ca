import { type Phrase, spanOf } from "../source/source-line";
import type { Context } from "./context";
import { parseExpression } from "./syntax/expression";

/** Notes the routines that a check (with a result) or an install hook (without one) calls. */
export function referToCode(context: Context, expression: Phrase, use: "check" | "hook"): void {
  const result = use === "check" ? "Boolean" : undefined;
  for (const { name, argumentTypes } of parseExpression(expression, result ? "calls" : "call", context.problems)) {
    context.codeReferences.push({ name: name.text, parameters: argumentTypes, result, span: spanOf(name) });
  }
}
