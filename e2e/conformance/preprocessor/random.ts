import fc from "fast-check";
import type { Case } from "../support/case";
import { showing } from "./script";

const BINARY = "+ - * & | ^ << >> < <= > >= == != && ||".split(" ");
const INTEGERS = "0 1 2 7 31 63 255 0x7FFFFFFF 0x100000000 MaxInt MinInt A B void A++ --B".split(" ");
const TEXTS = ['""', '"a"', '"B"', '"a_b"', "'12'", "S"];

/** Well-typed, and without parentheses wherever precedence can decide. */
const { integer, text } = fc.letrec<{ integer: string; text: string }>((tie) => {
  const [number, words] = [tie("integer"), tie("text")];
  const form = (pattern: string, ...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
    fc.tuple(...parts).map((values) => pattern.replace(/\$(\d)/g, (_, index) => values[index] ?? ""));
  const depth = { maxDepth: 4, depthIdentifier: "expression" };
  return {
    integer: fc.oneof(
      depth,
      fc.constantFrom(...INTEGERS),
      { weight: 5, arbitrary: form("$0 $1 $2", number, fc.constantFrom(...BINARY), number) },
      form("$0 $1 (($2) & 0xFFFF | 1)", number, fc.constantFrom("/", "%"), number),
      form("$0($1)", fc.constantFrom("-", "!", "~", "+"), number),
      form("($0 ? $1 : $2)", number, number, number),
      form("($0 $1 $2)", fc.constantFrom("A", "B"), fc.constantFrom("=", "+=", "^=", "*="), number),
      form("($0 $1 $2)", words, fc.constantFrom("<", "==", ">="), words),
      form("Pos($0, $1)", words, words),
    ),
    text: fc.oneof(
      depth,
      fc.constantFrom(...TEXTS),
      form("$0 + $1", words, words),
      form("Str($0)", number),
      form("Copy($0, ($1) % 4, ($2) % 5)", words, number, number),
      form("StringChange($0, $1, $2)", words, words, words),
      form("($0 ? $1 : $2)", words, words, words),
    ),
  };
});

export const randomCases: Case[] = ["-b+", "-b- -m+"].map((options, seed) => {
  const expressions = fc.sample(fc.oneof(integer, integer, text), { seed: seed + 1, numRuns: 400 });
  const start = `#define A 3\n#define B -9\n#define S "ab"\n#pragma parseroption ${options}\n`;
  return showing(`random expressions under ${options}`, start + expressions.map((each) => `? ${each}`).join("\n"));
});
