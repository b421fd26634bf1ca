import { createSpec, type ListName, parseSpec, type SectionName, type Spec } from ".";
import type { Values } from "./kinds/kind";
import type { PayloadListing } from "./payload";

export type Changes = { [Section in SectionName]?: Values } & { [List in ListName]?: Values[] };

export function listingOf(...paths: string[]): PayloadListing {
  return {
    files: paths.filter((path) => !path.endsWith("/")).map((path) => ({ path, size: 1 })),
    emptyFolders: paths.filter((path) => path.endsWith("/")).map((path) => path.slice(0, -1)),
  };
}

/**
 * A project without problems for a payload that holds `tool.exe`. A list in `changes` replaces the usual one. Entries
 * without an id get their list's name and their index, such as `tasks0`.
 */
export function specWith(changes: Changes = {}): Spec {
  const usual = { name: "Tool", version: "1.2", publisher: "Acme", mainProgram: "tool.exe" };
  const spec = createSpec({ appId: "{8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13}" });
  const parts = Object.entries(changes).map(([name, values]) => [
    name,
    Array.isArray(values) ? values.map((entry, index) => ({ id: `${name}${index}`, ...entry })) : values,
  ]);
  return parseSpec({
    ...spec,
    ...Object.fromEntries(parts),
    product: { ...spec.product, ...usual, ...changes.product },
  });
}
