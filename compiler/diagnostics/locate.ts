import type { Diagnostic } from "./diagnostic";

/** Lines and columns count from 1; columns are UTF-16 units. */
export type LocatedDiagnostic = Diagnostic & { file: string; line: number; column: number };

/** Adds positions, and sorts by file and position. `sources` holds the text of each file by its path. */
export function locate(diagnostics: readonly Diagnostic[], sources: ReadonlyMap<string, string>): LocatedDiagnostic[] {
  return [...new Set(diagnostics.map(({ span }) => span.file))].sort().flatMap((file) => {
    const breaks = (sources.get(file) ?? "").matchAll(/\r\n?|\n/g);
    const lineStarts = [0, ...Array.from(breaks, (match) => match.index + match[0].length)];
    let line = 1;
    return diagnostics
      .filter(({ span }) => span.file === file)
      .sort((a, b) => a.span.start - b.span.start)
      .map((diagnostic) => {
        while ((lineStarts[line] ?? Number.POSITIVE_INFINITY) <= diagnostic.span.start) line++;
        return { ...diagnostic, file, line, column: diagnostic.span.start - (lineStarts[line - 1] ?? 0) + 1 };
      });
  });
}

export function formatDiagnostic(problem: Omit<LocatedDiagnostic, "span">): string {
  return `${problem.file}:${problem.line}:${problem.column}: ${problem.severity} ${problem.code}: ${problem.message}`;
}
