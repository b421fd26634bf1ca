import { splitPath } from "@/compiler/host/paths";
import { wayTo } from "./payload-places";
import { mapExpressions } from "./script-line";

export type Position = { script: string; file: string; line: number };

const NAMES_POSITION = /"[^"]*"|'[^']*'|\b__(LINE|FILE|PATHFILENAME)__\b/gi;

/** In a macro they mean the place of its call, and a test for them asks only whether they exist. */
const MUST_STAY = /^\s*#\s*(define\s+((public|protected|private)\s+)?\w+\(|ifn?def\b)/i;

function expressionFor(name: string, { script, file, line }: Position): string {
  if (name === "LINE") return String(line);
  if (file === script) return '""';
  return name === "FILE" ? `"${splitPath(file).name}"` : `(SourcePath + "${wayTo(splitPath(script).folder, file)}")`;
}

/** A project has other lines and files than its script, so `__LINE__` and its like become what they were there. */
export function withPositionFilled(text: string, position: Position): string {
  if (!text.includes("__") || MUST_STAY.test(text)) return text;
  return mapExpressions(text, (expression) => {
    if (/^\{#\s*__LINE__\s*\}$/i.test(expression)) return String(position.line);
    return expression.replace(NAMES_POSITION, (whole, name?: string) =>
      name ? expressionFor(name.toUpperCase(), position) : whole,
    );
  });
}
