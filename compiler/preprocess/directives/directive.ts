import type { Phrase } from "../../source/source-line";
import type { Conditionals } from "../conditionals";
import type { Lexer } from "../expression/lexer";
import type { Expression } from "../expression/tree";
import { describe, type Value } from "../expression/values";
import { Failure } from "../failure";
import type { Session } from "../session";

/** One use of a directive. The lexer stands after its name. */
export type Invocation = { session: Session; name: Phrase; lexer: Lexer; conditionals: Conditionals };

export type Directive = {
  shorthand?: string;
  /** If it may not stand both on a line of its own and inside {#...}. */
  only?: "line" | "inline";
  /** It runs in skipped blocks too. */
  isConditional?: boolean;
  /** After an error in it, the lines that follow are still the right ones. */
  isHarmless?: boolean;
} & ({ run(invocation: Invocation): void } | { emit(invocation: Invocation): string });

export function evaluate({ session, lexer }: Invocation, expression: Expression): Value {
  return session.evaluator.value(expression, { options: lexer.options });
}

export function evaluateInteger(invocation: Invocation, expression: Expression): bigint {
  const value = evaluate(invocation, expression);
  if (typeof value === "bigint") return value;
  throw new Failure("wrong-type", `An integer is needed here, but this is ${describe(value)}.`, expression.at);
}

export function evaluateText(invocation: Invocation, expression: Expression): string {
  const value = evaluate(invocation, expression) ?? "";
  if (typeof value === "string") return value;
  throw new Failure("wrong-type", `Text is needed here, but this is ${describe(value)}.`, expression.at);
}
