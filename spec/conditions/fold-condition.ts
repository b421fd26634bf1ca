import { expandTemplate, parseTemplate } from "../text/template";
import { type Condition, isGroup, type Test } from "./condition";
import { TESTS } from "./tests";

export type KnownAtBuild = {
  /** The id of the configuration that is built. Empty if the project has none. */
  configuration: string;
  /**
   * Puts the fixed variables into a template. Fold first and fill in afterwards: a test of a variable that is empty
   * would otherwise look unfinished.
   */
  fill?(source: string): string;
};

function foldTest(test: Test, { configuration, fill }: KnownAtBuild): Condition | boolean {
  const kind = TESTS[test.type];
  // An unfinished test stays, so that it is reported and does not silently decide anything.
  if (!kind?.fold || [...(kind.faults?.(test) ?? [])].some(({ severity }) => severity === "error")) return test;
  const fixed = (source: string): string | undefined => {
    const filled = fill?.(source) ?? source;
    return parseTemplate(filled).every((part) => "text" in part) ? expandTemplate(filled, String) : undefined;
  };
  const answer = kind.fold(test, { configuration, fixed });
  return answer === undefined ? test : answer !== test.not;
}

/** Resolves what the build knows. What does not change keeps its identity. `NEVER` can stand for a false result. */
export function foldCondition(condition: Condition | null, known: KnownAtBuild): Condition | boolean {
  if (!condition) return true;
  if (!isGroup(condition)) return foldTest(condition, known);
  const parts = condition.of.map((part) => foldCondition(part, known));
  if (parts.every((part, index) => part === condition.of[index])) return condition;
  const deciding = condition.type === "any";
  if (parts.includes(deciding)) return deciding !== condition.not;
  const of = parts.filter((part) => typeof part !== "boolean");
  const [only] = of;
  if (!only) return deciding === condition.not;
  return of.length > 1 ? { ...condition, of } : { ...only, not: only.not !== condition.not };
}
