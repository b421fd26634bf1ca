import type { Finding } from "../kinds/kind";
import type { Part } from "../parts";
import type { Spec } from "../schema";

/** With these no script could say what the item means. */
const STILL_ERRORS = ["missing-source", "missing-asset", "unknown-variable", "invalid-addition", "invalid-call"].concat(
  ["incomplete-test", "empty-condition", "missing-main-program"],
);

/** The compiler knows better: it sees script text, and knows the engine's own functions and defaults. */
const LEFT_TO_COMPILER = ["unknown-function", "missing-name", "missing-version", "missing-app-id"];

/** Scripts leave it to Windows to find `rundll32.exe`, or to work out `{app}\..`. */
const MOSTLY_MEANT = ["invalid-path"];

/** What the designer forbids in an item of its own is only a warning in one that stands as its author wrote it. */
export function* withLeniency(findings: Iterable<Finding>, { item, owner }: Part, spec: Spec): Generator<Finding> {
  const isSetting = "section" in owner || owner.list === "standardPages";
  const isLenient = isSetting ? spec.product.asWritten : item.asWritten === true;
  for (const finding of findings) {
    if (!isLenient || finding.severity !== "error" || STILL_ERRORS.includes(finding.code)) yield finding;
    else if (!LEFT_TO_COMPILER.includes(finding.code))
      yield { ...finding, severity: MOSTLY_MEANT.includes(finding.code) ? "notice" : "warning" };
  }
}
