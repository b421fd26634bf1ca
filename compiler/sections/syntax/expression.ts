import type { Problems } from "../../diagnostics/problems";
import { MAX_NESTING } from "../../limits";
import { type Phrase, partOf } from "../../source/source-line";

export type ArgumentType = "String" | "Integer" | "Boolean";
export type Operand = { name: Phrase; argumentTypes: ArgumentType[] };

/** Names that a blank joins as "or" does; calls joined by operators; or a single call. */
export type Grammar = "names" | "calls" | "call";

const MAX_ARGUMENTS = 10;
const MAX_INTEGER = 2 ** 31 - 1;
const TOKEN = /[a-z_][\w\\]*|\d+|'[^']*'(?:'[^']*')*|[!-\uffff]/gi;
const ONE_NAME = /^(?!(not|and|or|true|false)$)[a-z_][\w\\]*$/i;

class ExpressionError extends Error {}

/** Checks an expression of not, and, or and parentheses, and returns its operands. The engine evaluates it. */
export function parseExpression(source: Phrase, grammar: Grammar, problems: Problems): Operand[] {
  if (ONE_NAME.test(source.text)) return [{ name: source, argumentTypes: [] }];
  const tokens = Array.from(source.text.matchAll(TOKEN), (token) =>
    partOf(source, token.index, token.index + token[0].length),
  );
  const operands: Operand[] = [];
  let position = 0;

  const peek = (): string => tokens[position]?.text.toLowerCase() ?? "";
  const atName = (): boolean => ONE_NAME.test(peek());

  function accept(pattern: RegExp): boolean {
    const matches = pattern.test(peek());
    if (matches) position++;
    return matches;
  }

  function expect(pattern: RegExp, wanted: string): void {
    if (!accept(pattern)) throw new ExpressionError(wanted);
  }

  function argument(): ArgumentType {
    if (Number(peek()) > MAX_INTEGER) throw new ExpressionError(`a number up to ${MAX_INTEGER}`);
    if (accept(/^\d/)) return "Integer";
    if (accept(/^(true|false)$/)) return "Boolean";
    const isExpanded = accept(/^expandconstant$/);
    if (isExpanded) expect(/^\($/, "an opening parenthesis");
    expect(/^'./, "a string in single quotes, a number, True or False");
    if (isExpanded) expect(/^\)$/, "a closing parenthesis");
    return "String";
  }

  function operand(): void {
    const name = tokens[position];
    if (!name || !atName()) throw new ExpressionError("a name");
    position++;
    const argumentTypes: ArgumentType[] = [];
    if (grammar !== "names" && accept(/^\($/)) {
      while (peek() !== ")" && argumentTypes.length < MAX_ARGUMENTS) {
        argumentTypes.push(argument());
        if (!accept(/^,$/)) break;
      }
      expect(/^\)$/, "a closing parenthesis");
    }
    operands.push({ name, argumentTypes });
  }

  function expression(depth: number): void {
    if (depth > MAX_NESTING) throw new ExpressionError(`at most ${MAX_NESTING} levels of parentheses`);
    do {
      while (peek() === "not") position++;
      if (accept(/^\($/)) {
        expression(depth + 1);
        expect(/^\)$/, "a closing parenthesis");
      } else operand();
    } while (accept(/^(and|or)$/) || (grammar === "names" && atName()));
  }

  try {
    if (grammar === "call") operand();
    else expression(0);
    expect(/^$/, grammar === "call" ? "nothing more" : '"and" or "or"');
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const found = tokens[position];
    const message = `Expected ${error.message}, but ${found ? `found "${found.text}"` : "the expression ends"}.`;
    problems.error("invalid-expression", found ?? source, message);
  }
  return operands;
}
