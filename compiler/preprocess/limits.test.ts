import { expect, test } from "vitest";
import { preprocessText } from "../testing/preprocess-text";

const FOREVER = "#define I 0\n#for {0; 1; I++}";
const BIG = '#define S "x"\n#define N\n#for {N = 0; N < 20; N++} S += S\n';
const nest = (open: string, inner: string, close: string, depth: number): string =>
  open.repeat(depth) + inner + close.repeat(depth);

test.each([
  ["an endless loop", `${FOREVER} 0`, "step-limit"],
  ["a macro that doubles its calls", "#define F(N) N ? F(N - 1) + F(N - 1) : 0\n{#F(99)}", "step-limit"],
  ["endless lines", `#sub Row\n{#I}\n#endsub\n${FOREVER} Row`, "step-limit"],
  ["endless includes", `#sub Row\n#include "empty.iss"\n#endsub\n${FOREVER} Row`, "step-limit"],
  ["endless messages", `${FOREVER} Warning(Str(I))`, "step-limit"],
  ["many large texts", `${BIG}#dim A[99999]\n${FOREVER} A[I] = UpperCase(S + Str(I))`, "step-limit"],
  ["a text that doubles", `#define S "x"\n${FOREVER} S += S`, "size-limit"],
  ["a text that squares", `${BIG}{#StringChange(S, "x", S)}`, "size-limit"],
  ["huge output", `${BIG}#sub Row\n#emit S\n#endsub\n${FOREVER} Row`, "size-limit"],
  ["a huge array", "#dim A[2000000000]", "size-limit"],
  ["a runaway macro", "#define F(X) F(X)\n{#F(1)}", "nesting-limit"],
  ["a runaway macro that nests", `#define F(X) ${nest("Str(", "F(X)", ")", 150)}\n{#F(1)}`, "nesting-limit"],
  ["a runaway subroutine", `#sub Again\n#expr ${nest("-(", "Again", ")", 5)}\n#endsub\n#expr Again`, "nesting-limit"],
  ["a file that prepares itself", '{#file "setup.iss"}', "nesting-limit"],
  ["a file that includes itself", '#include "setup.iss"', "recursive-include"],
  ["deep parentheses", `{#${nest("(", "1", ")", 50_000)}}`, "nesting-limit"],
  ["deep operators", `{#${nest("1||1&&1|1^1&1==1<1<<1+1*(", "1", ")", 5000)}}`, "nesting-limit"],
  ["deep choices", `{#${"0?0:".repeat(50_000)}1}`, "nesting-limit"],
  ["deep conditions", "#if 1\n".repeat(201), "nesting-limit"],
  ["errors without end", "#bad\n".repeat(5000), "too-many-errors"],
])("%s meets its limit", { timeout: 60_000 }, (_, script, code) => {
  const { text, codes } = preprocessText(script, { "empty.iss": "" });
  expect(codes.filter((found) => found !== "in-macro").at(-1)).toBe(code);
  expect(text).toBeUndefined();
});

test("large but finite work is within the limits", () => {
  const script = `#define I\n#define T 0\n#for {I = 0; I < 100000; I++} T += I
{#T} {#${nest("(", "1", ")", 200)}} {#1${"+1".repeat(20_000)}} {#Power(1, 190)}`;
  expect(preprocessText(script).text).toBe("4999950000 1 20001 1");
});
