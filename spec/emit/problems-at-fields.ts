import type { Diagnostic, Span } from "@/compiler/diagnostics/diagnostic";
import type { SpecProblem } from "../check";
import { changeOf } from "../edits";
import { PROJECT_LAYOUT } from "../payload";
import type { EmittedScript } from "./emit-script";
import { NEWLINE, type Origin } from "./script-text";

function originOf({ file, start }: Span, { origins }: EmittedScript): Origin | undefined {
  return file.endsWith(PROJECT_LAYOUT.script)
    ? origins.find((each) => each.start <= start && start <= each.end)
    : undefined;
}

/** Code files and script text stand in the script line for line. */
function isVerbatim({ field }: Origin): boolean {
  return "list" in field && (field.list === "code" || field.list === "scriptTexts") && field.name === "text";
}

function fixIn({ fix }: Diagnostic, origin: Origin, script: EmittedScript): SpecProblem["fix"] {
  if (!fix || originOf(fix.span, script) !== origin || fix.span.end > origin.end) return undefined;
  const { name: _, ...owner } = origin.field;
  const [before, after] = [
    script.text.slice(origin.start, fix.span.start),
    script.text.slice(fix.span.end, origin.end),
  ];
  return {
    title: fix.title,
    edits: [changeOf(owner, { text: (before + fix.replacement + after).replaceAll(NEWLINE, "\n") })],
  };
}

/** The compiler's problems, each at the field that it comes from. In the author's own text they have a line and a fix. */
export function problemsAtFields(diagnostics: readonly Diagnostic[], script: EmittedScript): SpecProblem[] {
  return diagnostics.map((diagnostic) => {
    const { severity, code, message, span } = diagnostic;
    const origin = originOf(span, script);
    if (!origin || !isVerbatim(origin)) return { severity, code, message, field: origin?.field };
    const line = script.text.slice(origin.start, span.start).split(NEWLINE).length;
    return {
      severity,
      code,
      message: `Line ${line}: ${message}`,
      field: origin.field,
      fix: fixIn(diagnostic, origin, script),
    };
  });
}
