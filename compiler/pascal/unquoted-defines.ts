import type { CodeText } from "./code-text";
import type { Finding } from "./findings";
import { tokenize } from "./lex/tokenize";

/** What bare text causes when it is read as code. */
const SYMPTOMS: ReadonlySet<string> = new Set([
  "pascal-syntax",
  "missing-semicolon",
  "invalid-character",
  "unknown-identifier",
  "delphi-only",
  "type-mismatch",
]);

/** Replaces the errors in text that the preprocessor inserted without quotes by one that names that cause. */
export function blameUnquotedDefines(findings: readonly Finding[], code: CodeText): Finding[] {
  const blamed = new Set<number>();
  return findings.flatMap((finding) => {
    const insertion = finding.severity === "error" ? code.insertionAt(finding.range.start) : undefined;
    if (!insertion) return [finding];
    if (blamed.has(insertion.start)) return [];
    const { start, end, text } = insertion;
    const isInside = finding.range.end <= end || finding.code === "invalid-character";
    const isBareValue = text.length < 500 && !/'|:=|;/.test(text) && !isQuoted(code.text, start);
    if (!SYMPTOMS.has(finding.code) || !isBareValue || !isInside) return [finding];
    blamed.add(start);

    const message = `The preprocessor inserts ${text} here as code. For text, put the define in quotes: '{#Name}'.`;
    return [{ severity: "error", code: "unquoted-define", range: { start, end }, message }];
  });
}

function isQuoted(text: string, offset: number): boolean {
  const before = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
  return tokenize(before).tokens.at(-2)?.problem?.code === "unclosed-string";
}
