import { type Case, QUICK_SETUP } from "../support/case";

/**
 * Makes a case whose results land in [CustomMessages]. A line `? expression` becomes a message that holds the type and
 * the value of the expression; other lines stay as they are.
 */
export function showing(name: string, text: string, more: Partial<Case> = {}): Case {
  const lines = text
    .split("\n")
    .map((line, index) =>
      line.startsWith("? ") ? `#define public Shown ${line.slice(2)}\nm${index}={#TypeOf(Shown)}<{#Shown}>` : line,
    );
  return { name, script: `${QUICK_SETUP}[CustomMessages]\n${lines.join("\n")}\n`, ...more };
}

/** Expressions parted by double semicolons or line ends, as lines for `showing`. */
export function each(expressions: string): string {
  return expressions
    .split(/;;|\n/)
    .filter((expression) => expression.trim() !== "")
    .map((expression) => `? ${expression.trim()}`)
    .join("\n");
}
