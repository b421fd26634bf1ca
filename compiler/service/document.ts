import type { Span } from "../diagnostics/diagnostic";
import type { Range } from "../pascal/findings";
import { tokenize } from "../pascal/lex/tokenize";
import type { Token } from "../pascal/lex/tokens";
import { lastStartingBy } from "../source/search";
import { splitLines } from "../source/source-line";

/** `section` is in lower case. A line of [Code] that is no tag or directive is `pascal`. */
export type Line = Range & {
  text: string;
  section: string;
  kind: "tag" | "directive" | "comment" | "content" | "pascal";
};

/** One of the author's files as it is typed, before the preprocessor. Half-typed text reads as well as any. */
export type Document = { file: string; text: string; lines: Line[]; tokens: Token[]; comments: Range[] };

export const INLINE_DIRECTIVE = /\{#[^}\n]*\}?/g;

export function tagIn(text: string): string | undefined {
  const name = /^\s*\[([^\]]*)\]\s*$/.exec(text)?.[1];
  return name?.startsWith("/") ? "" : name?.toLowerCase();
}

function kindOf(text: string, section: string, previous: Line | undefined): Line["kind"] {
  if (/^\s*#/.test(text) || (previous?.kind === "directive" && /\s\\$/.test(previous.text))) return "directive";
  if (/^\s*\[/.test(text)) return "tag";
  if (section === "code") return /^\s*;/.test(text) ? "comment" : "pascal";
  return /^\s*(;|\/\/)/.test(text) ? "comment" : "content";
}

/** `section` is the one that is open where the file starts. */
export function readDocument(file: string, text: string, section: string): Document {
  const lines: Line[] = [];
  let open = section;
  let pascal = "";
  for (const { text: written, origins } of splitLines(file, text)) {
    const { start, end } = origins[0].span;
    const kind = kindOf(written, open, lines.at(-1));
    if (kind === "tag") open = tagIn(written) ?? open;
    lines.push({ start, end, text: written, section: open, kind });
    if (kind !== "pascal") continue;
    // What an inline directive gives is unknown here, so a number of the same length stands for it.
    const filled = written.replace(INLINE_DIRECTIVE, (whole) => "0".repeat(whole.length));
    pascal += `${" ".repeat(start - pascal.length)}${filled}\n`;
  }
  const { tokens, comments } = tokenize(pascal);
  return { file, text, lines, tokens: tokens.slice(0, -1), comments };
}

/** The index of the last range that starts at or before the offset, or -1. */
export function indexAt(ranges: readonly Range[], offset: number): number {
  return lastStartingBy(ranges, offset, ({ start }) => start);
}

export function lineAt({ lines }: Document, offset: number): Line {
  return lines[Math.max(0, indexAt(lines, offset))] as Line;
}

/** The word around an offset, which may be empty. */
export function wordAt({ file, text }: Document, offset: number, letter = /\w/): Span {
  let [start, end] = [offset, offset];
  while (start > 0 && letter.test(text.charAt(start - 1))) start--;
  while (letter.test(text.charAt(end))) end++;
  return { file, start, end };
}

export function covers({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}
