import type { Spec } from "../schema";
import { toTyped } from "../text/template";
import { type KeyPath, keyId, namesOf, productKey, ROOT_NAMES, ROOTS } from "./keys";
import type { RegistryEntry } from "./survey";

/** `total` counts the entries of the key and of all under it. */
export type KeyNode = KeyPath & {
  id: string;
  name: string;
  children: KeyNode[];
  entries: RegistryEntry[];
  total: number;
};

export type KeyTree = { roots: KeyNode[]; byId: Map<string, KeyNode> };

const NAME_ORDER = new Intl.Collator("en", { numeric: true });

export function pathOf({ root, key }: KeyPath, spec: Pick<Spec, "product">): KeyPath {
  return { root, key: key || productKey(spec) };
}

/** The ids of the keys above one, outermost first. */
export function ancestorIds({ root, key }: KeyPath): string[] {
  const names = namesOf(key);
  return names.map((_name, index) => keyId({ root, key: names.slice(0, index).join("\\") }));
}

/** The keys that the entries are in, and `also` others that hold nothing yet. A key is spelled as it first was. */
export function keyTree(spec: Pick<Spec, "product" | "registry">, also: readonly KeyPath[] = []): KeyTree {
  const byId = new Map<string, KeyNode>();
  const chains = new Map<string, KeyNode[]>();
  function create(path: KeyPath, name: string, parent?: KeyNode): KeyNode {
    const node = { ...path, id: keyId(path), name, children: [], entries: [], total: 0 };
    byId.set(node.id, node);
    parent?.children.push(node);
    return node;
  }
  function chainTo({ root, key }: KeyPath): KeyNode[] {
    const known = chains.get(`${root}\\${key}`);
    if (known) return known;
    let node = roots[ROOTS.indexOf(root)] as KeyNode;
    const chain = [node];
    for (const name of namesOf(key)) {
      const path = { root, key: node.key === "" ? name : `${node.key}\\${name}` };
      node = byId.get(`${node.id}\\${name.toLowerCase()}`) ?? create(path, toTyped(name), node);
      chain.push(node);
    }
    chains.set(`${root}\\${key}`, chain);
    return chain;
  }

  const roots = ROOTS.map((root) => create({ root, key: "" }, ROOT_NAMES[root]));
  for (const entry of spec.registry) {
    const chain = chainTo(pathOf(entry, spec));
    chain.at(-1)?.entries.push(entry);
    for (const node of chain) node.total++;
  }
  for (const path of also) chainTo(path);
  for (const { children } of byId.values()) children.sort((a, b) => NAME_ORDER.compare(a.name, b.name));
  return { roots, byId };
}

export function entriesUnder({ entries, children }: KeyNode): RegistryEntry[] {
  return [...entries, ...children.flatMap(entriesUnder)];
}

/** The entries whose key, name or data holds the text. */
export function searchEntries(spec: Pick<Spec, "product" | "registry">, text: string): RegistryEntry[] {
  const wanted = text.trim().toLowerCase();
  return spec.registry.filter((entry) =>
    [pathOf(entry, spec).key, entry.name, entry.data].some((part) => toTyped(part).toLowerCase().includes(wanted)),
  );
}
