import { applyEdits, createEntry, createSpec, type ListName, type Spec } from ".";
import type { Values } from "./kinds/kind";
import type { PayloadListing } from "./payload";

export type Changes = { product?: Values; install?: Values } & { [List in ListName]?: Values[] };

export function listingOf(...paths: string[]): PayloadListing {
  return {
    files: paths.filter((path) => !path.endsWith("/")).map((path) => ({ path, size: 1 })),
    emptyFolders: paths.filter((path) => path.endsWith("/")).map((path) => path.slice(0, -1)),
  };
}

/** A project without problems for a payload that holds `tool.exe`. A list in `changes` replaces the usual one. */
export function specWith({ product, install, ...lists }: Changes = {}): Spec {
  const usual = { name: "Tool", version: "1.2", publisher: "Acme", mainProgram: "tool.exe" };
  const spec = applyEdits(createSpec({ appId: "{8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13}" }), [
    { type: "set", section: "product", values: { ...usual, ...product } },
    { type: "set", section: "install", values: install ?? {} },
  ]);
  const entries = Object.entries(lists).map(([list, items]) => [
    list,
    items.map((values, index) => ({ ...createEntry(list as ListName, values), id: `${list}${index}` })),
  ]);
  return { ...spec, ...Object.fromEntries(entries) };
}
