import { testsOf } from "../../conditions/condition";
import { gateOf } from "../../conditions/field";
import { operandCode } from "../../conditions/operand";
import { choice, integer, toggle, wording } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { literal } from "../../text/template";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";

const CHOSEN_IN_WIZARD = ["component", "task", "setupType"];

export const notice: Recipe = defineRecipe({
  label: "Notice that closes by itself",
  help: "Shows a short message for some seconds, such as that your program is starting.",
  area: "Flow",
  keywords: "message box timeout countdown splash popup",
  notes: [
    "It closes after its time, or on a click anywhere in it. A silent install shows nothing.",
    "When Setup closes, the programs ticked on the last page have been started already. After a failure, Setup " +
      "shows no notice.",
  ],
  fields: {
    text: wording({ label: "Text" }, "text", true),
    title: wording({ label: "Title" }, "text"),
    moment: choice({ label: "Show it" }, [
      { value: "end", label: "When Setup closes" },
      { value: "installed", label: "After installing", help: "After run steps, before the last page." },
      { value: "start", label: "Before the first page" },
    ]),
    seconds: integer({ label: "For" }, 5, { min: 1, max: 600, unit: "seconds" }),
    countsDown: toggle({ label: "Show a countdown" }, true),
  },
  example: { text: "Tool is starting." },
  fallbacks: (_item, { spec }) => ({ title: literal(spec.product.name) }),
  detail: ({ text }) => text.replace(/\n.*/s, ""),

  *check(item) {
    if (item.text.trim() === "") yield error("text", "missing-text", "Write what the notice says.");
    const gate = gateOf(item);
    if (item.moment === "start" && gate && testsOf(gate).some(({ type }) => CHOSEN_IN_WIZARD.includes(type)))
      yield error("moment", "invalid-test", "Before the first page, nobody has chosen components or tasks.");
  },

  *emit(item, context) {
    const { moment, seconds, countsDown } = item;
    const show = pascal`SsNotice_Show(${operandCode(item.title)}, ${operandCode(item.text)}, ${seconds}, ${countsDown});`;
    const statement = inPhase(moment === "start" ? "start" : "activate", item, context, show);
    yield moment === "end" ? { ...statement, into: "SsNotice_AtEnd" } : statement;
  },
});
