import { type CompilerHost, type HostEntry, HostError } from "../../host/host";
import { childPath, foldCase, splitPath } from "../../host/paths";
import { excludeMatcher, fileNameMatcher, hasWildcard } from "../../host/wildcards";
import { MAX_NESTING } from "../../limits";

/** `subfolder` is relative to the searched folder: empty, or with a backslash after each name. */
export type FoundFile = { path: string; subfolder: string; name: string; size: number; modified: number };

export type Search = {
  recurse?: boolean;
  excludes?: readonly string[];
  byExtension?: boolean;
  byName?: boolean;
};

const NOT_ON_WINDOWS = /[\\:*?"<>|]|[^ -\uffff]/;

/** The files that a path or wildcard stands for, and the innermost subfolders that hold none of them. */
export function findSources(
  host: CompilerHost,
  source: string,
  search: Search = {},
): { files: FoundFile[]; emptyFolders: string[] } {
  const { folder: top, name: pattern } = splitPath(source);
  const isWildcard = hasWildcard(pattern);
  const [matches, isExcluded] = [fileNameMatcher(pattern), excludeMatcher(search.excludes ?? [])];
  const files: FoundFile[] = [];
  const emptyFolders: string[] = [];

  function visit(folder: string, subfolder: string, depth: number): void {
    if (depth > MAX_NESTING) throw new HostError(`Folders nest more than ${MAX_NESTING} deep in "${top}".`);
    const foundBefore = files.length + emptyFolders.length;
    const listed = isWildcard || search.recurse ? host.list(folder) : [];
    // A plain name is installed in the case that the script gives it.
    const named = isWildcard ? undefined : host.stat(childPath(folder, pattern));
    const candidates = named ? [{ ...named, name: pattern }] : listed.filter(({ name }) => isWildcard && matches(name));
    const wanted = [
      ...candidates.filter(({ isFolder }) => !isFolder),
      ...(search.recurse ? listed.filter(({ isFolder }) => isFolder) : []),
    ].filter(({ name }) => !isExcluded(subfolder + name));

    for (const { name, isFolder, size, modified } of checkedInOrder(folder, wanted)) {
      const path = childPath(folder, name);
      if (isFolder) visit(path, `${subfolder}${name}\\`, depth + 1);
      else files.push({ path, subfolder, name, size, modified });
    }
    if (subfolder && files.length + emptyFolders.length === foundBefore) emptyFolders.push(subfolder);
  }

  visit(top, "", 0);
  return { files: sortedBy(files, (file) => sortKey(file, search)), emptyFolders };
}

function checkedInOrder(folder: string, entries: HostEntry[]): HostEntry[] {
  const sorted = sortedBy(entries, ({ name }) => foldCase(name));
  for (const [index, { name, refusal }] of sorted.entries()) {
    const previous = sorted[index - 1]?.name ?? "";
    if (refusal) throw new HostError(refusal);
    if (NOT_ON_WINDOWS.test(name)) throw new HostError(`Windows cannot hold a name like "${childPath(folder, name)}".`);
    if (foldCase(previous) === foldCase(name)) {
      throw new HostError(`"${childPath(folder, previous)}" and "${name}" are the same name on Windows.`);
    }
  }
  return sorted;
}

/** Separators sort before every character, so a folder's files come before its subfolders. */
function sortKey({ subfolder, name }: FoundFile, { byExtension, byName }: Search): string {
  const extension = byExtension ? (/\.[^.]*$/.exec(name)?.[0] ?? "") : "";
  return foldCase([extension, byName ? name : "", subfolder.replaceAll("\\", "\x01"), name].join("\0"));
}

function sortedBy<T>(items: T[], keyOf: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ item }) => item);
}
