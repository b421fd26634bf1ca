import fc from "fast-check";
import { expect, test } from "vitest";
import { hasErrors } from "@/compiler/diagnostics/diagnostic";
import { Problems } from "@/compiler/diagnostics/problems";
import { compilePascal } from "@/compiler/pascal";
import { disassemble } from "@/compiler/pascal/disassemble";
import { KEYWORDS, PUNCTUATION } from "@/compiler/pascal/lex/tokens";
import { splitLines } from "@/compiler/source/source-line";
import { PROGRAMS } from "./cases";

const INSERTS = [...KEYWORDS, ...PUNCTUATION, "'", "{", "}", "(*", "#", "$", "[]", "1.5", "Result", "Break", "TForm"];
const programs = Object.values(PROGRAMS).map((text) => text.match(/'[^'\n]*'|\w+|\s+|:=|./g));

/** Borrowing a name from elsewhere often keeps the syntax whole, which lets a mutant reach the checker and emitter. */
const EDITS = {
  remove: (pieces, at) => pieces.splice(at, 1),
  cut: (pieces, at, other) => pieces.splice(at, other % 60),
  insert: (pieces, at, other) => pieces.splice(at, 0, ` ${INSERTS[other % INSERTS.length]} `),
  borrow: (pieces, at, other) => {
    const isName = (piece) => /^[A-Z\d']/.test(piece);
    const names = pieces.filter(isName);
    pieces[pieces.findIndex((piece, index) => index >= at && isName(piece))] = names[other % names.length];
  },
};

const anywhere = fc.noBias(fc.nat(1e6));
const edit = fc.tuple(fc.constantFrom("remove", "cut", "insert", "borrow", "borrow", "borrow"), anywhere, anywhere);

test("a mutated program gives errors inside its text, or else bytecode that can be read back", () => {
  const outcomes = new Set();
  const check = (original, edits) => {
    const pieces = [...original];
    for (const [kind, at, other] of edits) EDITS[kind](pieces, at % pieces.length, other);
    const text = pieces.join("");
    const problems = new Problems();
    const span = { file: "code", start: 0, end: 0 };
    const { bytecode } = compilePascal({ lines: splitLines("code", text), requirements: [], span }, problems);
    expect(hasErrors(problems.all)).toBe(bytecode === undefined);
    expect(problems.all.filter(({ span }) => !(span.start <= span.end && span.end <= text.length))).toEqual([]);
    if (bytecode) expect(disassemble(bytecode)).toContain("!MAIN");
    outcomes.add(bytecode !== undefined);
  };
  const edits = fc.array(edit, { minLength: 1, maxLength: 2 });
  fc.assert(fc.property(fc.constantFrom(...programs), edits, check), { seed: 641, numRuns: 600 });
  expect(outcomes.size).toBe(2);
});
