import { CopyPlus, FolderPlus, PencilLine, Plus, Trash2 } from "lucide-react";
import { toast } from "sonner";
import { createEntry, type Edit } from "@/spec";
import { isKeyEntry, type RegistryValue } from "@/spec/kinds/registry-value";
import { childKey, type KeyPath, keyId, parentKey } from "@/spec/registry/keys";
import { entriesUnder, type KeyNode, pathOf } from "@/spec/registry/tree";
import { freeName, landingOf, ownName, relocateKey, relocateValues } from "@/spec/registry/tree-edits";
import { fromTyped } from "@/spec/text/template";
import type { Command } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";
import { useRemoval } from "../state/use-removal";
import type { Registry } from "./use-registry";

export type RegistryActions = Record<"addValue" | "addKey" | "rename" | "duplicate" | "remove", Command> & {
  renameKey(node: KeyNode, typed: string): void;
};

export function addition(values: Partial<RegistryValue>): Extract<Edit, { type: "add" }> {
  return { type: "add", list: "registry", entry: createEntry("registry", values) };
}

export function addedIds(edits: readonly Edit[]): string[] {
  return edits.flatMap((edit) => (edit.type === "add" ? [edit.entry.id] : []));
}

/** What can be done to the selection. The keyboard and the palette get it too. */
export function useRegistryActions(registry: Registry): RegistryActions {
  const { spec, edit } = useDesigner();
  const removeEntries = useRemoval();
  const { tree, key, selected, shown, select, openKey, setRenaming } = registry;
  const [first] = selected;
  const here: KeyPath = { root: key.root, key: key.key };
  const isRoot = key.key === "";

  function addValue(): void {
    const { view = "default" } = first ?? key.entries.at(-1) ?? {};
    const added = addition({
      ...here,
      view,
      name: freeName(
        "New value",
        key.entries.map(({ name }) => name),
      ),
    });
    edit(added);
    registry.setSearch("");
    select([added.entry.id]);
    setRenaming(added.entry.id);
  }

  function addKey(): void {
    const path = childKey(key, freeName("New key", key.children.map(ownName)));
    edit(addition({ ...path, type: "none" }));
    openKey(path);
    setRenaming(keyId(path));
  }

  function duplicate(): void {
    const parent = tree.byId.get(keyId(parentKey(key))) as KeyNode;
    const landing = first ? undefined : landingOf(key, parent, true);
    const copies = selected.flatMap((entry) =>
      relocateValues([entry], tree.byId.get(keyId(pathOf(entry, spec))) ?? key, true),
    );
    edit(...(landing ? relocateKey(key, landing, true) : copies));
    if (landing) openKey(landing);
    else select(addedIds(copies));
  }

  function remove(): void {
    const doomed = first ? selected : entriesUnder(key);
    const next = first && shown.slice(shown.indexOf(first)).find((entry) => !doomed.includes(entry));
    removeEntries(doomed.map(({ id }) => ({ list: "registry", id })));
    if (first) select(next ? [next.id] : []);
    else openKey(parentKey(key));
  }

  function renameKey(node: KeyNode, typed: string): void {
    const path = childKey(parentKey(node), fromTyped(typed.trim()));
    const existing = tree.byId.get(keyId(path));
    if (existing && existing.id !== node.id) {
      toast.error(typed.trim() === "" ? "A key needs a name." : `There is a key named ${typed} already.`);
      return;
    }
    if (node.total > 0) edit(...relocateKey(node, path));
    openKey(path);
  }

  const isNothing = !first && (isRoot || key.total === 0);
  const commands = {
    addValue: { label: "Add value", icon: Plus, disabled: isRoot, run: addValue },
    addKey: { label: "Add key", icon: FolderPlus, run: addKey },
    rename: {
      label: "Rename",
      icon: PencilLine,
      keys: ["F2"],
      disabled: first ? isKeyEntry(first) : isRoot,
      run: () => setRenaming(first?.id ?? key.id),
    },
    duplicate: { label: "Duplicate", icon: CopyPlus, keys: ["Mod+D"], disabled: isNothing, run: duplicate },
    remove: { label: "Delete", icon: Trash2, keys: ["Delete"], disabled: isNothing, run: remove },
  };
  useEditCommands(Object.values(commands));
  return { ...commands, renameKey };
}
