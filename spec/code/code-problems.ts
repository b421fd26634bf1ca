import type { Diagnostic, Severity } from "@/compiler/diagnostics/diagnostic";
import { PROJECT_LAYOUT } from "../payload";
import type { Spec } from "../schema";
import { UNKNOWN_NAME, unknownNames } from "./designer-api";
import { isSameSource, type ScriptMap, type SourceRef, sourcesOf } from "./script-map";
import type { TextRange } from "./text-range";

export type CodeProblem = {
  severity: Severity;
  code: string;
  message: string;
  source: SourceRef;
  range: TextRange;
  fix?: { title: string; range: TextRange; replacement: string };
};

/** What the compiler found in the author's own text. */
export function compilerProblems(diagnostics: readonly Diagnostic[], map: ScriptMap): CodeProblem[] {
  const codeStart = map.lines.text.search(/^\[Code\]/im);
  return diagnostics.flatMap(({ span, fix, ...problem }): CodeProblem | [] => {
    if (span.file !== PROJECT_LAYOUT.script) return [];
    const own = map.locate(span);
    // A routine that is not closed shows only at the generated word after it.
    const mayBeUnclosed = !own.source && problem.severity === "error" && codeStart >= 0 && span.start > codeStart;
    const { source, range } = (mayBeUnclosed && map.endBefore(span.start)) || own;
    if (!source) return [];
    const target = fix?.span.file === span.file ? map.locate(fix.span) : undefined;
    if (!fix || !target || !isSameSource(target.source, source)) return { ...problem, source, range };
    return { ...problem, source, range, fix: { title: fix.title, range: target.range, replacement: fix.replacement } };
  });
}

export function nameProblems(spec: Spec): CodeProblem[] {
  return sourcesOf(spec).flatMap(({ list, id, text }) =>
    Array.from(unknownNames(text, spec), ({ range, message, nearest }): CodeProblem => {
      const fix = nearest ? { title: `Change to ${nearest}`, range, replacement: nearest } : undefined;
      return { severity: "error", code: UNKNOWN_NAME, message, source: { list, id }, range, fix };
    }),
  );
}
