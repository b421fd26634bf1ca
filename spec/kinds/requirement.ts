import { conditionCode } from "../conditions/condition-code";
import { describeCondition } from "../conditions/describe-condition";
import { condition } from "../conditions/field";
import { operandCode } from "../conditions/operand";
import { origins } from "../configurations/choose";
import { pascal } from "../pascal/code";
import { toTyped } from "../text/template";
import { type ValuesOf, wording } from "./fields";
import { type EntryKind, error, warning } from "./kind";

export const requirementFields = {
  condition: condition({ label: "Setup runs only if" }),
  message: wording({ label: "Otherwise it says", help: "A silent install writes it to the log." }, "text", true),
};

export type Requirement = ValuesOf<typeof requirementFields>;

/** Stops Setup at its start, before it has changed anything. */
export const requirement: EntryKind<Requirement> = {
  label: "Requirement",
  fields: requirementFields,
  summary: (item, context) => ({
    title: item.condition ? describeCondition(item.condition, context) : "No condition yet",
    detail: toTyped(item.message),
  }),

  *check(item, { spec }) {
    // A build takes away a condition that it knows to hold.
    const stored = origins.get(spec)?.stored.requirements.find(({ id }) => id === item.id) ?? item;
    if (!stored.condition)
      yield warning("condition", "idle-requirement", "Without a condition this never stops Setup.");
    if (item.message.trim() === "") yield error("message", "missing-message", "Tell people why Setup stops.");
  },

  *emit(item, context) {
    if (!item.condition) return;
    const code = pascal`SsRequirement_Check(${conditionCode(item.condition, context)},\n  ${operandCode(item.message)});`;
    yield { section: "Code", into: "SsRequirement_CheckAll", code, field: "condition" };
  },
};
