import { formatDiagnostic, type LocatedDiagnostic } from "@/compiler/diagnostics/locate";

export type Problem = Omit<LocatedDiagnostic, "span">;

/** Text from a server, a script or an installer must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\r\n/g, "\n").replace(/[^\P{Cc}\n\t]/gu, "?");
}

export function printProblems(problems: readonly Problem[], print: (line: string) => void = console.error): void {
  for (const problem of problems) print(printable(formatDiagnostic(problem)));
}
