import { createEntry, type Edit } from "../edits";
import { isKeyEntry } from "../kinds/registry-value";
import { numberedIfTaken } from "../text/numbered";
import { childKey, isWithin, type KeyPath, keyId, namesOf, parentKey } from "./keys";
import type { RegistryEntry } from "./survey";
import type { KeyNode } from "./tree";

/** `name` if it is free, else the first free one of "name 2", "name 3" and so on. */
export function freeName(name: string, taken: readonly string[]): string {
  const names = new Set(taken.map((other) => other.toLowerCase()));
  return numberedIfTaken(name, (each) => names.has(each.toLowerCase()), name && " ");
}

export function ownName({ key }: KeyPath): string {
  return namesOf(key).at(-1) ?? "";
}

function place(entry: RegistryEntry, values: Partial<RegistryEntry>, copy: boolean): Edit {
  if (copy) return { type: "add", list: "registry", entry: createEntry("registry", { ...entry, ...values }) };
  return { type: "update", list: "registry", id: entry.id, values };
}

/** Gives a key, with all that is under it, a new path. If a key is there already, the two merge. */
export function relocateKey(node: KeyNode, to: KeyPath, copy = false): Edit[] {
  return [
    ...node.entries.map((entry) => place(entry, { root: to.root, key: to.key }, copy)),
    ...node.children.flatMap((child) => relocateKey(child, childKey(to, ownName(child)), copy)),
  ];
}

/** Where a key lands when it is dropped on another. Undefined if it cannot go there. */
export function landingOf(node: KeyNode, parent: KeyNode, copy: boolean): KeyPath | undefined {
  if (node.key === "" || isWithin(parent, node)) return undefined;
  if (!copy && keyId(parentKey(node)) === parent.id) return undefined;
  return childKey(parent, copy ? freeName(ownName(node), parent.children.map(ownName)) : ownName(node));
}

/** A value that arrives where its name is taken gets a number, so that neither is lost. */
export function relocateValues(entries: readonly RegistryEntry[], to: KeyNode, copy: boolean): Edit[] {
  const present = new Set(to.entries.map(({ id }) => id));
  const taken = to.entries.filter((entry) => !isKeyEntry(entry)).map(({ name }) => name);
  return entries
    .filter(({ id }) => copy || !present.has(id))
    .map((entry) => {
      // An order to remove one key must not turn on another.
      const onUninstall =
        entry.onUninstall === "removeKey" && !present.has(entry.id) ? "removeValue" : entry.onUninstall;
      return place(entry, { root: to.root, key: to.key, name: freeName(entry.name, taken), onUninstall }, copy);
    });
}
