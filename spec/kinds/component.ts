import { condition } from "../conditions/field";
import { asset, hidden, reference, references, text, type ValuesOf, wording } from "./fields";
import type { EntryKind } from "./kind";

export const componentFields = {
  label: wording({ label: "Text" }, "text"),
  name: text({ label: "Name" }),
  parent: hidden(reference({ label: "Inside" }, "components", "The top")),
  description: wording({ label: "Description" }, "text", true),
  picture: asset({ label: "Picture" }, "image"),
  types: references({ label: "Setup types" }, "setupTypes"),
  condition: condition({ label: "Offer it only if" }),
};

export type Component = ValuesOf<typeof componentFields>;

export const component: EntryKind<Component> = {
  label: "Component",
  fields: componentFields,
  summary: (item) => ({ title: item.label, detail: "" }),
  check: () => [],
  emit: () => [],
};
