import { createEntry, type ListName } from "@/spec";
import { LIST_NAMES } from "@/spec/kinds";
import { entryKindOf } from "@/spec/parts";
import type { DesignerState } from "../../state/designer-context";
import { viewOf } from "../../state/places";

/** These begin with a choice that only their view can offer, such as which language. */
const CHOSEN_IN_VIEW: ListName[] = ["languages", "messages", "translations", "controls", "recipes"];

/** The standard pages are all there from the start. */
export const ADDABLE_LISTS = LIST_NAMES.filter((list) => list !== "standardPages");

export function addLabelOf(list: ListName): string {
  const noun = entryKindOf(list).label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  return `Add ${noun}${CHOSEN_IN_VIEW.includes(list) ? "…" : ""}`;
}

export function startEntry(list: ListName, { edit, navigation }: DesignerState): void {
  const entry = createEntry(list);
  const owner = { list, id: entry.id };
  if (CHOSEN_IN_VIEW.includes(list)) {
    navigation.open(viewOf(owner));
    return;
  }
  edit({ type: "add", list, entry });
  const [name] = Object.entries(entryKindOf(list).fields).find(([, field]) => !field.hidden) ?? [];
  navigation.reveal({ ...owner, name });
}
