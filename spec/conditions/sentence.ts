import type { Choice, Field, Value } from "../kinds/fields";
import type { Context } from "../kinds/kind";
import type { Test } from "./condition";
import { TESTS } from "./tests";

/** `turns` marks the words that say whether the test is negated. */
export type SentencePart =
  { words: string; turns: boolean } | { name: string; field: Field<Value>; choices?: readonly Choice[] };

/** A test as words and the fields between them, in reading order. */
export function sentenceOf(test: Test, context: Context): SentencePart[] {
  const kind = TESTS[test.type];
  const pieces = kind?.sentence(test).match(/<\w+>|\[.*?\]|[^<[ ][^<[]*/g) ?? [];
  return pieces.map((piece) => {
    const inner = piece.slice(1, -1);
    if (piece.startsWith("[")) return { words: inner.split("|")[Number(test.not)] ?? "", turns: true };
    const field = piece.startsWith("<") && kind?.fields[inner];
    if (!field) return { words: piece.trim(), turns: false };
    return { name: inner, field, choices: kind?.choices?.(inner, test, context) };
  });
}

export function usedFields(test: Test): [string, Field<Value>][] {
  const kind = TESTS[test.type];
  const sentence = kind?.sentence(test) ?? "";
  return Object.entries(kind?.fields ?? {}).filter(([name]) => sentence.includes(`<${name}>`));
}
