import { Plus } from "lucide-react";
import { useMemo } from "react";
import { hasWords, searchSpec, wordsOf } from "@/spec/search";
import type { Command } from "../../state/commands";
import { useDesigner } from "../../state/designer-context";
import { viewOf } from "../../state/places";
import { VIEW_NAMES, VIEWS } from "../views";
import { ADDABLE_LISTS, addLabelOf, startEntry } from "./additions";

export type PaletteItem = Command & { detail?: string };
type PaletteGroup = { heading: string; items: PaletteItem[] };

const MAX_HITS = 40;

export function usePaletteGroups(commands: Command[], query: string): PaletteGroup[] {
  const designer = useDesigner();
  const { spec, context, navigation } = designer;
  const words = wordsOf(query);
  const hits = useMemo(() => (query.trim() ? searchSpec(spec, context, query, MAX_HITS) : []), [spec, context, query]);

  const views = VIEW_NAMES.map((view) => ({ ...VIEWS[view], run: () => navigation.open(view) }));
  const additions = ADDABLE_LISTS.map((list) => ({
    label: addLabelOf(list),
    icon: Plus,
    run: () => startEntry(list, designer),
  }));
  // A view's own way to add knows more, such as what is selected.
  const otherAdditions = additions.filter(({ label }) => !commands.some((command) => command.label === label));
  const matching = (items: PaletteItem[]): PaletteItem[] => items.filter(({ label }) => hasWords(label, words));
  const found = hits.map(({ field, title, detail }) => ({
    label: title,
    detail,
    icon: VIEWS[viewOf(field)].icon,
    run: () => navigation.reveal(field),
  }));

  const goTo = { heading: "Go to", items: matching(views) };
  const actions = { heading: "Commands", items: matching(commands) };
  return [
    ...(words.length > 0 ? [goTo, actions] : [actions, goTo]),
    { heading: "Add", items: designer.canEdit ? matching(otherAdditions) : [] },
    { heading: "In this project", items: found },
  ].filter(({ items }) => items.length > 0);
}
