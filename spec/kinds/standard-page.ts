import { condition } from "../conditions/field";
import { asset, toggle, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const standardPageFields = {
  shown: toggle({ label: "Show this page" }, true),
  document: asset({ label: "Text" }, "document"),
  condition: condition({ label: "Only if" }),
};

export type StandardPage = ValuesOf<typeof standardPageFields>;

export const standardPage: EntryKind<StandardPage> = {
  label: "Standard page",
  fields: standardPageFields,
  summary: (item) => ({ title: item.document, detail: "" }),
  check: () => [],
  emit: () => [],
};
