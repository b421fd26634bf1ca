import { CopyPlus, ListTree, Plus, Trash2 } from "lucide-react";
import type { Values } from "@/spec/kinds/fields";
import { newOption } from "@/spec/options/option-edits";
import type { Option, OptionList } from "@/spec/options/option-fields";
import { optionTree } from "@/spec/options/option-tree";
import { entryKindOf } from "@/spec/parts";
import type { Command } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";
import { useRemoval } from "../state/use-removal";

type OptionActions = Record<"add" | "addInside" | "duplicate" | "remove", Command>;

/** What can be done to components or tasks, also offered to the keyboard and the palette. */
export function useOptionActions(
  list: OptionList,
  selected: (Option & Values) | undefined,
  hasKeys = true,
): OptionActions {
  const { spec, edit, navigation } = useDesigner();
  const remove = useRemoval();
  const noun = entryKindOf(list).label.toLowerCase();
  const { byId, roots } = optionTree<Option>(spec[list]);
  const node = selected && byId.get(selected.id);

  function add(values: Values, before?: string): void {
    const entry = newOption(list, spec, values);
    edit({ type: "add", list, entry, before });
    navigation.reveal({ list, id: entry.id, name: "label" });
  }

  function duplicate(): void {
    const siblings = node?.parent?.children ?? roots;
    if (node) add({ ...selected }, siblings[siblings.indexOf(node) + 1]?.entry.id);
  }

  const actions: OptionActions = {
    add: { label: `Add ${noun}`, icon: Plus, run: () => add({}) },
    addInside: {
      label: `Add a ${noun} inside`,
      icon: ListTree,
      disabled: !node,
      run: () => add({ parent: selected?.id ?? "" }),
    },
    duplicate: { label: "Duplicate", icon: CopyPlus, keys: ["Mod+D"], disabled: !node, run: duplicate },
    remove: {
      label: "Delete",
      icon: Trash2,
      keys: ["Delete"],
      disabled: !node,
      run: () => node && remove([{ list, id: node.entry.id }]),
    },
  };
  useEditCommands(Object.values(actions).map((action) => (hasKeys ? action : { ...action, keys: [] })));
  return actions;
}
