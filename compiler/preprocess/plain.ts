import type { Problems } from "../diagnostics/problems";
import { foldCase, resolvePath, splitPath } from "../host/paths";
import { type SourceLine, trimmedPhrase } from "../source/source-line";
import { Budget, checkSize } from "./budget";
import { Failure, FatalFailure, FollowingFailure } from "./failure";
import { Reporter } from "./reporter";

export type LoadLines = (path: string, wantedAt: ReturnType<typeof trimmedPhrase>) => SourceLine[] | undefined;

const STEPS_PER_FILE = 500;

/** The simple preprocessor of `#preproc builtin` and of language files. It knows `#include "file"` alone. */
export function preprocessPlainly(
  path: string,
  lines: SourceLine[],
  load: LoadLines,
  problems: Problems,
): SourceLine[] | undefined {
  const report = new Reporter(problems, { file: path, start: 0, end: 0 });
  const budget = new Budget();
  const output: SourceLine[] = [];
  let size = 0;

  function include(line: SourceLine, open: string[]): void {
    const whole = trimmedPhrase(line);
    report.here = whole;
    const name = /^#include\s+"(.+)"$/.exec(whole.text)?.[1];
    const rule = 'Only #include "file" can be used here. For other directives, make #preproc ispp the first line.';
    if (!name) throw new Failure("unknown-preprocessor-directive", rule);
    const included = resolvePath(splitPath(open.at(-1) ?? path).folder, name);
    if (open.some((other) => foldCase(other) === foldCase(included)))
      throw new FatalFailure("recursive-include", `"${included}" is already being included, so this would never end.`);
    budget.spend(STEPS_PER_FILE);
    const content = load(included, whole);
    if (!content) throw new FollowingFailure();
    budget.nested(() => copy(content, [...open, included]));
  }

  function copy(content: SourceLine[], open: string[]): void {
    for (const line of content) {
      size += line.text.length + 1;
      checkSize(size, "The script, with its includes,");
      budget.spend(4);
      if (/^\s*#/.test(line.text)) include(line, open);
      else output.push(line);
    }
  }

  try {
    copy(lines, [path]);
    return output;
  } catch (error) {
    report.failure(error);
    return undefined;
  }
}
