// Guesses which of the dropped folders is which of the folders that a script names.
import { hasWildcard } from "@/compiler/host/wildcards";
import { type PayloadNode, payloadTree } from "../files/payload-tree";
import { groupBy } from "../group-by";
import type { PayloadListing } from "../payload";
import { isSupplied, type NeededSource } from "./needed-sources";

/** What the project looks for in the folder `wanted` lies in the dropped folder `found`. */
export type Placement = { wanted: string[]; found: string[] };

const MAX_SOURCES_TRIED = 40;
const MAX_NAMESAKES_TRIED = 20;

const namesOf = (path: string): string[] => path.split("/").filter(Boolean);

const isSameName = (a = "", b = ""): boolean => a.toLowerCase() === b.toLowerCase();

/** Undefined for a path outside `from`. */
export function moved(path: string, from: readonly string[], to: readonly string[]): string | undefined {
  const names = namesOf(path);
  const isInside = from.every((name, at) => isSameName(name, names[at]));
  return isInside ? [...to, ...names.slice(from.length)].join("/") : undefined;
}

function nodesByName(dropped: PayloadListing): Map<string, PayloadNode[]> {
  const nodes = [payloadTree(dropped).root];
  for (const node of nodes) for (const child of node.children ?? []) nodes.push(child);
  return groupBy(nodes, ({ name }) => name.toLowerCase());
}

/** The names up to the wildcard. */
function fixedNames({ path }: NeededSource): string[] {
  return namesOf(path).slice(0, hasWildcard(path) ? -1 : undefined);
}

/** Where a path and a dropped one end alike, their beginnings stand for each other. The longest such end is first. */
function byNames(sources: readonly NeededSource[], dropped: PayloadListing, name: string): Placement[] {
  const nodes = nodesByName(dropped);
  const all = sources.flatMap((source) => {
    const names = fixedNames(source);
    const namesakes = nodes.get(names.at(-1)?.toLowerCase() ?? "")?.slice(0, MAX_NAMESAKES_TRIED) ?? [];
    const inner = namesakes.flatMap(({ path }) => {
      const [wanted, found] = [[...names], namesOf(path)];
      const steps: Placement[] = [];
      while (wanted.length > 0 && found.length > 0 && isSameName(wanted.at(-1), found.at(-1))) {
        wanted.pop();
        found.pop();
        steps.push({ wanted: [...wanted], found: [...found] });
      }
      return steps.map((step, shared) => ({ ...step, shared }));
    });
    const isItself = hasWildcard(source.path) && names.length > 0 && isSameName(names.at(-1), name);
    return isItself ? [{ wanted: names, found: [], shared: names.length }, ...inner] : inner;
  });
  const sorted = all.sort((a, b) => b.shared - a.shared || a.found.length - b.found.length);
  return [...new Map(sorted.map(({ wanted, found }) => [`${wanted}\0${found}`, { wanted, found }])).values()];
}

/**
 * Placements that supply as many of the missing sources as possible. A source lies where the first that holds it says.
 * `name` is the dropped folder's.
 */
export function findPlacements(missing: readonly NeededSource[], dropped: PayloadListing, name = ""): Placement[] {
  const placements: Placement[] = [];
  let left = missing;
  function takeBest(candidates: Placement[]): boolean {
    const isLeftBy = ({ wanted, found }: Placement, source: NeededSource): boolean => {
      const path = moved(source.path, wanted, found);
      return path === undefined || !isSupplied({ ...source, path }, dropped);
    };
    const [best] = candidates
      .map((placement) => ({ placement, rest: left.filter((source) => isLeftBy(placement, source)) }))
      .sort((a, b) => a.rest.length - b.rest.length);
    if (!best || best.rest.length === left.length) return false;
    placements.push(best.placement);
    left = best.rest;
    return true;
  }
  while (takeBest(byNames(left.slice(0, MAX_SOURCES_TRIED), dropped, name)));
  // A wildcard fits any folder, so that is the last guess, and made for one folder only.
  if (placements.length === 0) {
    const wildcards = left.filter(({ path }) => hasWildcard(path)).slice(0, MAX_SOURCES_TRIED);
    takeBest(wildcards.map((source) => ({ wanted: fixedNames(source), found: [] })));
  }
  return placements;
}
