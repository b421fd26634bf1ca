/** A stretch of the author's own source, before preprocessing. Offsets count UTF-16 units, as editors do. */
export type Span = { file: string; start: number; end: number };

export type Severity = "error" | "warning" | "notice";

export type Fix = { title: string; span: Span; replacement: string };

export type Diagnostic = {
  /** Stable and kebab-case, such as `unknown-flag`. */
  code: string;
  severity: Severity;
  message: string;
  span: Span;
  fix?: Fix;
};

export function hasErrors(problems: readonly { severity: Severity }[]): boolean {
  return problems.some((problem) => problem.severity === "error");
}
