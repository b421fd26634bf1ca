import { condition } from "../conditions/field";
import { type ValuesOf, wording } from "./fields";
import type { EntryKind } from "./kind";

export const requirementFields = {
  condition: condition({ label: "Setup runs only if" }),
  message: wording({ label: "Otherwise it says" }, "text", true),
};

export type Requirement = ValuesOf<typeof requirementFields>;

export const requirement: EntryKind<Requirement> = {
  label: "Requirement",
  fields: requirementFields,
  summary: (item) => ({ title: item.message, detail: "" }),
  check: () => [],
  emit: () => [],
};
