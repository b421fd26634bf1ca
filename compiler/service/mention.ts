import type { Span } from "../diagnostics/diagnostic";
import type { PascalSymbol } from "../pascal/model/symbols";

/** The sorts of name that a script makes up outside [Code]. */
export type NameKind = "component" | "task" | "setup type" | "language" | "message" | "macro";

/** One place where something is named. Equal subjects are one thing. */
export type Mention = { subject: PascalSymbol | `${NameKind}:${string}`; span: Span; declares?: boolean };

export function subjectOf(kind: NameKind, name: string): Mention["subject"] {
  return `${kind}:${name.toLowerCase().replaceAll("/", "\\")}`;
}

/** The names in a list or an expression such as `a and not b`, where the text starts at `start`. */
export function namesIn(text: string, file: string, start: number): { name: string; span: Span }[] {
  return Array.from(text.matchAll(/[\w\\/]+/g))
    .filter(([name]) => !/^(and|or|not)$/i.test(name))
    .map(({ 0: name, index }) => ({ name, span: { file, start: start + index, end: start + index + name.length } }));
}
