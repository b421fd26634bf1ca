import type { Diagnostic, Severity } from "@/compiler/diagnostics/diagnostic";
import type { SpecProblem } from "../check";
import type { EmittedScript } from "../emit/emit-script";
import { problemsAtFields } from "../emit/problems-at-fields";
import { PROJECT_LAYOUT } from "../payload";
import type { Spec } from "../schema";
import { UNKNOWN_NAME, unknownNames } from "./designer-api";
import { asSource, isSameSource, type ScriptMap, type SourceRef, sourcesOf } from "./script-map";
import type { TextRange } from "./text-range";

export type CodeProblem = {
  severity: Severity;
  code: string;
  message: string;
  source: SourceRef;
  range: TextRange;
  fix?: { title: string; range: TextRange; replacement: string };
};

const CALL_FAULTS = ["missing-routine", "wrong-prototype"];

function isInCode(script: string, offset: number): boolean {
  return /code/i.test(
    script
      .slice(0, offset)
      .match(/^\[\w+\]/gm)
      ?.at(-1) ?? "",
  );
}

/** What the compiler found in the author's own text. */
export function compilerProblems(diagnostics: readonly Diagnostic[], map: ScriptMap): CodeProblem[] {
  return diagnostics.flatMap(({ span, fix, ...problem }): CodeProblem | [] => {
    if (span.file !== PROJECT_LAYOUT.script) return [];
    const own = map.locate(span);
    // A routine that is not closed shows only at the generated word after it.
    const mayBeUnclosed = !own.source && problem.severity === "error" && isInCode(map.lines.text, span.start);
    const { source, range } = (mayBeUnclosed && map.endBefore(span.start)) || own;
    if (!source) return [];
    const target = fix?.span.file === span.file ? map.locate(fix.span) : undefined;
    if (!fix || !target || !isSameSource(target.source, source)) return { ...problem, source, range };
    return { ...problem, source, range, fix: { title: fix.title, range: target.range, replacement: fix.replacement } };
  });
}

/** A designer field calls a routine that the code lacks, or one that does not fit. */
export function callProblems(diagnostics: readonly Diagnostic[], script: EmittedScript): SpecProblem[] {
  const isOurs = ({ span, code, severity }: Diagnostic): boolean =>
    severity === "error" && (CALL_FAULTS.includes(code) || isInCode(script.text, span.start));
  return problemsAtFields(diagnostics.filter(isOurs), script).filter(({ field }) => field && !asSource(field));
}

export function nameProblems(spec: Spec): CodeProblem[] {
  return sourcesOf(spec).flatMap(({ list, id, text }) =>
    Array.from(unknownNames(text, spec), ({ range, message, nearest }): CodeProblem => {
      const fix = nearest ? { title: `Change to ${nearest}`, range, replacement: nearest } : undefined;
      return { severity: "error", code: UNKNOWN_NAME, message, source: { list, id }, range, fix };
    }),
  );
}
