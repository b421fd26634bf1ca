import { applyTextChanges } from "../../code/text-change";
import type { Finding } from "../../kinds/kind";
import type { Spec } from "../../schema";
import { CODE_RULES } from "./in-code";
import { SECTION_RULES } from "./in-sections";
import { liveText } from "./live-text";

type Texts = Pick<Spec, "code" | "scriptTexts">;

/** What earlier versions of Inno Setup took and 6.4 does not, each with its fix. `project` tells what is declared. */
export function* droppedFeatures(
  text: string,
  startsIn: string,
  project?: Texts,
): Generator<Finding<{ text: string }>> {
  const live = liveText(text, startsIn);
  const code = project ? [...project.scriptTexts, ...project.code].map((each) => each.text).join("\n") : text;
  for (const [rules, own] of [
    [SECTION_RULES, live.sections],
    [CODE_RULES, live.code],
  ] as const) {
    for (const { message, title, changes } of own.trim() === "" ? [] : rules) {
      const found = changes(own, code);
      if (found.length === 0) continue;
      const fix = { title, values: { text: applyTextChanges(text, found) } };
      // Only the compiler knows whether the line is in a branch that is on.
      yield { severity: "warning", code: "dropped-feature", message, field: "text", fix };
    }
  }
}
