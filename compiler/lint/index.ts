import type { Context } from "../sections/context";
import { indexProgram, type ParsedCode } from "./program";
import type { Rule, RuleContext } from "./rule";
import { checkBraces } from "./rules/braces";
import { checkEntryNames } from "./rules/entry-names";
import { checkFixedArrays } from "./rules/fixed-arrays";
import { checkResults } from "./rules/results";
import { checkSilentRuns } from "./rules/silent-runs";
import { checkTooEarly } from "./rules/too-early";
import { checkWrongMoments } from "./rules/wrong-moments";

const RULES: Rule[] = [checkResults, checkSilentRuns, checkTooEarly, checkWrongMoments, checkBraces, checkFixedArrays];

/** Warns of what compiles and then misbehaves. Code with syntax errors is left alone, as its tree is a guess. */
export function lint(script: Context, code?: ParsedCode): void {
  const program = code?.tree.damaged.length === 0 ? indexProgram(code) : undefined;
  checkEntryNames(script, program);
  if (!program) return;

  const reported = new Set<string>();
  const warn: RuleContext["warn"] = (name, range, message, replacement) => {
    if (reported.has(`${name} ${range.start}`)) return;
    reported.add(`${name} ${range.start}`);
    const span = program.spanOf(range);
    // Text that a macro produced is not the author's own, so it is not rewritten.
    const isVerbatim =
      script.sources.texts.get(span.file)?.slice(span.start, span.end) === program.text.slice(range.start, range.end);
    script.problems.warning(name, span, message, isVerbatim ? replacement : undefined);
  };
  for (const rule of RULES) rule({ script, program, warn });
}
