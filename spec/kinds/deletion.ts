import { gateFields } from "../conditions/field";
import { template, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const deletionFields = {
  path: template({ label: "Delete" }),
  ...gateFields(),
};

export type Deletion = ValuesOf<typeof deletionFields>;

export const deletion: EntryKind<Deletion> = {
  label: "Deletion",
  fields: deletionFields,
  summary: (item) => ({ title: item.path, detail: "" }),
  check: () => [],
  emit: () => [],
};
