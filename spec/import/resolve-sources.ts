import { splitPath } from "@/compiler/host/paths";
import { hasWildcard } from "@/compiler/host/wildcards";
import { configure } from "../configurations/configure";
import { applyEdits, type Edit } from "../edits";
import { payloadTree } from "../files/payload-tree";
import { contentOfFolder } from "../files/rule-content";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";
import { type NeededSource, neededSources } from "./needed-sources";

const MAX_FOLDERS_TRIED = 50;

export function isSupplied({ path, recurses }: NeededSource, payload: PayloadListing): boolean {
  const tree = payloadTree(payload);
  if (!hasWildcard(path) && !recurses) return tree.find(path) !== undefined;
  const { folder, name: pattern } = splitPath(path);
  const top = tree.find(folder);
  if (!top?.children) return false;
  const { files, hasFolders } = contentOfFolder(top, [], { pattern, depth: recurses ? "all" : "none" });
  return files.length > 0 || (hasFolders && pattern === "*");
}

/** The payload paths that the project names and the payload lacks. A last name may have wildcards. */
export function missingSources(spec: Spec, payload: PayloadListing): string[] {
  const missing = [...neededSources(spec)].filter((source) => !isSupplied(source, payload));
  return [...new Set(missing.map(({ path }) => path))];
}

const namesOf = (path: string): string[] => path.split("/").filter(Boolean);

function startsWith(path: string, folder: readonly string[]): boolean {
  const names = namesOf(path);
  return folder.every((name, at) => name.toLowerCase() === names[at]?.toLowerCase());
}

/** Edits by which all that lay in the folder `from` is looked for in `to`. */
function moves(spec: Spec, from: readonly string[], to: readonly string[]): Edit[] {
  const moved = (path: string): string =>
    startsWith(path, from) ? [...to, ...namesOf(path).slice(from.length)].join("/") : path;
  const filled = new Map(configure(spec).files.map(({ id, source }) => [id, source]));
  const edits = spec.files.flatMap(({ id, origin, source: written }): Edit[] => {
    // Variables stay, unless they spell the part that moves.
    const before = startsWith(written, from) ? written : (filled.get(id) ?? written);
    const source = moved(before);
    return origin === "payload" && source !== before ? [{ type: "update", list: "files", id, values: { source } }] : [];
  });
  const { scriptFolder, sourceFolder } = spec.imported;
  const values = { scriptFolder: moved(scriptFolder), sourceFolder: moved(sourceFolder) };
  const isSame = values.scriptFolder === scriptFolder && values.sourceFolder === sourceFolder;
  return isSame ? edits : [...edits, { type: "set", section: "imported", values }];
}

function* foldersOf(payload: PayloadListing): Generator<string[]> {
  const queue = [payloadTree(payload).root];
  for (const folder of queue) {
    yield namesOf(folder.path);
    if (queue.length < MAX_FOLDERS_TRIED) queue.push(...(folder.children ?? []).filter(({ children }) => children));
  }
}

/** Edits that fit the project's paths to a payload that is packed at another depth. None if that finds no more. */
export function resolveSources(spec: Spec, payload: PayloadListing): Edit[] {
  const needed = [...neededSources(spec)];
  const missing = needed.filter((source) => !isSupplied(source, payload));
  const first = namesOf(splitPath(missing[0]?.path ?? "").folder);
  if (missing.length === 0) return [];
  const folders = [...foldersOf(payload)].slice(0, MAX_FOLDERS_TRIED);
  const candidates = Array.from({ length: first.length + 1 }, (_, depth) => first.slice(0, depth))
    .flatMap((from) => folders.map((to) => ({ from, to })))
    .map(({ from, to }) => {
      const place = (path: string): string =>
        startsWith(path, from) ? [...to, ...namesOf(path).slice(from.length)].join("/") : path;
      const left = needed.filter((source) => !isSupplied({ ...source, path: place(source.path) }, payload)).length;
      // A wildcard fits any folder, so the names that the script gives count: the same last name, or else the top.
      const isNamesake = to.length > 0 && from.at(-1)?.toLowerCase() === to.at(-1)?.toLowerCase();
      return { from, to, left, distance: from.length + (isNamesake ? 0 : to.length * first.length * 2 + to.length) };
    })
    .sort((a, b) => a.left - b.left || a.distance - b.distance);
  const [best] = candidates;
  if (!best || best.left >= missing.length) return [];
  const edits = moves(spec, best.from, best.to);
  return missingSources(applyEdits(spec, edits), payload).length < missingSources(spec, payload).length ? edits : [];
}
