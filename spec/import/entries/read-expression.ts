import { MAX_NESTING } from "@/compiler/limits";
import { type Condition, negated } from "../../conditions/condition";

/** A name with any arguments in brackets, or one other character. */
const TOKEN = /(?:not|and|or)(?![\w\\/])|[a-z_][\w\\/]*(?:\s*\((?:'[^']*'|[^'()])*\))?|\S/gi;

/**
 * One of the engine's expressions as a condition. Nothing if it is malformed or `testOf` does not know an operand.
 * Between the names of components, tasks and languages, a blank means "or".
 */
export function readExpression(
  source: string,
  blankIsOr: boolean,
  testOf: (operand: string) => Condition | undefined,
): Condition | undefined {
  const tokens = source.match(TOKEN) ?? [];
  let position = 0;
  const peek = (): string => tokens[position]?.toLowerCase() ?? "";
  function accept(token: string): boolean {
    const isNext = peek() === token;
    if (isNext) position++;
    return isNext;
  }

  function series(
    type: "all" | "any",
    part: () => Condition | undefined,
    goesOn: () => boolean,
  ): Condition | undefined {
    const of: Condition[] = [];
    do {
      const next = part();
      if (!next) return undefined;
      of.push(next);
    } while (goesOn());
    return of.length > 1 ? { type, not: false, of } : of[0];
  }

  function factor(depth: number): Condition | undefined {
    if (depth > MAX_NESTING) return undefined;
    if (accept("not")) {
      const inner = factor(depth + 1);
      return inner && negated(inner);
    }
    if (!accept("(")) return testOf(tokens[position++] ?? "");
    const inner = expression(depth + 1);
    return accept(")") ? inner : undefined;
  }

  function expression(depth: number): Condition | undefined {
    const term = (): Condition | undefined =>
      series(
        "all",
        () => factor(depth),
        () => accept("and"),
      );
    return series("any", term, () => accept("or") || (blankIsOr && /^(?!not$)[a-z_]/.test(peek())));
  }

  const condition = expression(0);
  return position === tokens.length ? condition : undefined;
}
