import { condition } from "../conditions/field";
import { hidden, text, type ValuesOf, wording } from "./fields";
import type { EntryKind } from "./kind";

export const pageFields = {
  title: wording({ label: "Title" }, "text"),
  description: wording({ label: "Description" }, "text"),
  /** The standard page that it follows. Pages with the same one keep their order in the list. */
  after: hidden(text({ label: "After" }, { initial: "folder" })),
  condition: condition({ label: "Only if" }),
};

export type Page = ValuesOf<typeof pageFields>;

export const page: EntryKind<Page> = {
  label: "Page",
  fields: pageFields,
  summary: (item) => ({ title: item.title, detail: "" }),
  check: () => [],
  emit: () => [],
};
