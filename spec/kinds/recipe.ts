import type { Condition } from "../conditions/condition";
import { gateFields } from "../conditions/field";
import { RECIPES } from "../recipes";
import type { EntryKind, Values } from "./kind";

export type RecipeEntry = Values & { type: string; component: string; condition: Condition | null };

/** What all recipes share. Each entry is checked and emitted by its variant. */
export const recipe: EntryKind<RecipeEntry> = {
  label: "Recipe",
  fields: gateFields() as EntryKind<RecipeEntry>["fields"],
  variants: RECIPES,
  summary: ({ type }) => ({ title: type, detail: "" }),
  check: () => [],
  emit: () => [],
};
