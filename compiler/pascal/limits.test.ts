import { expect, test } from "vitest";
import { Problems } from "../diagnostics/problems";
import { MAX_NESTING } from "../limits";
import { splitLines } from "../source/source-line";
import { compilePascal } from ".";

function compile(text) {
  const problems = new Problems();
  const source = { lines: splitLines("code", text), requirements: [], span: { file: "code", start: 0, end: 0 } };
  return { ...compilePascal(source, problems), codes: problems.all.map(({ code }) => code) };
}

const run = (statements) => `var I: Integer; B: Boolean; V: Variant; procedure Run; begin ${statements} end;`;
const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

const NESTED = {
  parentheses: (depth) => run(`I := ${"(I + ".repeat(depth)}1${")".repeat(depth)}`),
  calls: (depth) => run(`I := ${"ScaleX(".repeat(depth)}1${")".repeat(depth)}`),
  signs: (depth) => run(`I := ${"-".repeat(depth)}I`),
  lists: (depth) => run(`V := ${"[".repeat(depth)}${"]".repeat(depth)}`),
  members: (depth) => run(`V${".A".repeat(depth)}`),
  casts: (depth) => run(`I := I${" as Integer".repeat(depth)}`),
  blocks: (depth) => run(`${"begin ".repeat(depth)}${"end ".repeat(depth)}`),
  loops: (depth) => run(`${"while B do begin ".repeat(depth)}${"end ".repeat(depth)}`),
  conditions: (depth) => run(`${"if B then ".repeat(depth)}I := 1`),
  subjects: (depth) => run(`with WizardForm${", WizardForm".repeat(depth)} do Show`),
  types: (depth) => `var X: ${"array of ".repeat(depth)}Byte;`,
  "named types": (depth) =>
    `type T0 = Byte;\n${numbered(depth, (n) => `T${n + 1} = array of T${n};`)} var X: T${depth};`,
};

test.each(Object.entries(NESTED))("nested %s compile up to the limit, and get one error beyond it", (_, write) => {
  expect(compile(write(MAX_NESTING - 2)).codes).toEqual([]);
  expect(compile(write(20_000)).codes).toEqual(["nesting-too-deep"]);
});

test.each([
  ["a sum", run(`I := I${" + I".repeat(20_000)}`)],
  ["comparisons", run(`B := B${" = B".repeat(20_000)}`)],
  ["constants", `const C = 'a'${" + 'b'".repeat(20_000)};`],
  ["else if", run(`if B then Exit${" else if B then Exit".repeat(20_000)}`)],
  ["case labels", run(`case I of 0${", 1".repeat(20_000)}: end`)],
])("a long chain of %s is no nesting", (_, text) => {
  expect(compile(text).bytecode).toBeDefined();
});

test("constants that double each other meet a limit", () => {
  const doubling = (count) => `const C0 = 'ab';\n${numbered(count, (n) => `C${n + 1} = C${n} + C${n};`)}`;
  expect(compile(doubling(60)).codes).toEqual(["text-too-long"]);
  expect(compile(doubling(20) + run("Log(C20);".repeat(1000))).codes).toEqual(["code-too-large"]);
});

test("half-typed code keeps its names resolved, for an editor", () => {
  const text = "var Count: Integer;\nprocedure Run;\nbegin\n  WizardForm.NextButton.;\n  if Count >";
  const { program, bytecode } = compile(text);
  expect(bytecode).toBeUndefined();
  expect(program.references.map(({ symbol }) => symbol.name)).toEqual(["Integer", "WizardForm", "NextButton", "Count"]);
  expect(program.references.at(-1).symbol.declaredAt).toEqual({ start: 4, end: 9 });
});
