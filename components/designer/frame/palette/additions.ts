import type { Edit, Spec } from "@/spec";
import { createEntry, type ListName } from "@/spec";
import { LIST_NAMES } from "@/spec/kinds";
import { addSetupType, newOption } from "@/spec/options/option-edits";
import { entryKindOf } from "@/spec/parts";
import type { DesignerState } from "../../state/designer-context";
import { firstFieldOf, viewOf } from "../../state/places";

/** These begin with a choice that only their view can offer, such as which language. */
const CHOSEN_IN_VIEW: ListName[] = [
  "languages",
  "messages",
  "translations",
  "directives",
  "pages",
  "controls",
  "recipes",
];

/** The standard pages are all there from the start. */
export const ADDABLE_LISTS = LIST_NAMES.filter((list) => list !== "standardPages");

export function addLabelOf(list: ListName): string {
  const noun = entryKindOf(list).label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  return `Add ${noun}${CHOSEN_IN_VIEW.includes(list) ? "…" : ""}`;
}

/** Components and setup types start with the ticks that their own view gives them. */
function additionTo(list: ListName, spec: Spec): { id: string; edits: Edit[] } {
  if (list === "setupTypes") return addSetupType(spec);
  const entry = list === "components" ? newOption(list, spec, {}) : createEntry(list);
  return { id: entry.id, edits: [{ type: "add", list, entry }] };
}

export function startEntry(list: ListName, { spec, edit, navigation }: DesignerState): void {
  if (CHOSEN_IN_VIEW.includes(list)) {
    navigation.open(viewOf({ list, id: "" }));
    return;
  }
  const { id, edits } = additionTo(list, spec);
  edit(...edits);
  navigation.reveal({ list, id, name: firstFieldOf(list) });
}
