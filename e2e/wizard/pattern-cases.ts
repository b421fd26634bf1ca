import fc from "fast-check";
import { joinCode, pascal } from "@/spec/pascal/code";
import { parsePattern } from "@/spec/wizard/pattern";

const item = fc.constantFrom(..."a b ä - ] ! # ? [a-c] [!a1] [a-] [-1] [\\]-b] \\* \\| \\\\".split(" "));
const count = fc.constantFrom("", "", "+", "{2}", "{0,1}", "{1,2}", "{0,}");
const piece = fc.oneof(
  { arbitrary: fc.tuple(item, count).map((parts) => parts.join("")), weight: 3 },
  { arbitrary: fc.constantFrom("*", "*", "|"), weight: 1 },
);
const pattern = fc
  .string({ unit: piece, minLength: 1, maxLength: 3 })
  .filter((each) => !("fault" in parsePattern(each)));
const text = fc.string({ unit: fc.constantFrom(..."aab1ä-]*|\\"), maxLength: 3 });

export const PATTERN_CASES = fc.sample(fc.tuple(text, pattern), { seed: 7, numRuns: 400 });

const answers = PATTERN_CASES.map(
  ([each, source]) => pascal`  Answers := Answers + IntToStr(Ord(SsPattern_Matches(${each}, ${source})));`,
);

/** An entry for `code` that logs a digit for each case. */
export const PATTERN_PROBE = {
  name: "Patterns",
  text: pascal`function InitializeSetup: Boolean;
var
  Answers: String;
begin
  Result := True;
  if ExpandConstant('{param:Patterns}') = '' then Exit;
${joinCode(answers, "\n")}
  Log('Patterns: ' + Answers);
end;`.text,
};
