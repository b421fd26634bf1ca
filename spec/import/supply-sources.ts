import { applyEdits, type Edit } from "../edits";
import type { Manifest } from "../payload";
import type { Spec } from "../schema";
import { windowsNameKey } from "../windows-names";
import { missingSources, resolveSources } from "./resolve-sources";

/** Each try lists the whole payload, and sources mostly share their folders. */
const MAX_TRIES = 50;

function addedAt(folder: string, payload: Manifest, dropped: Manifest): Manifest {
  const place = (path: string): string => (folder ? `${folder}/${path}` : path);
  const files = [...payload.files, ...dropped.files.map((file) => ({ ...file, path: place(file.path) }))];
  return {
    files: [...new Map(files.map((file) => [windowsNameKey(file.path), file])).values()],
    emptyFolders: [...new Set([...payload.emptyFolders, ...dropped.emptyFolders.map(place)])],
  };
}

/**
 * What the payload becomes when files are dropped for an imported script's missing sources, and the edits that go with
 * that. Undefined if they are not what is missing. `name` is the dropped folder's.
 */
export function supplySources(
  spec: Spec,
  payload: Manifest,
  dropped: Manifest,
  name: string,
): { payload: Manifest; edits: Edit[] } | undefined {
  // If these are all the files, the rules move to them, and the next release can be dropped just like this one.
  const edits = payload.files.length === 0 ? resolveSources(spec, dropped) : undefined;
  if (edits && missingSources(applyEdits(spec, edits), dropped).length === 0) return { payload: dropped, edits };

  // Otherwise they go where the rules look, as a wildcard that moved to the top would take the other files too.
  const missing = missingSources(spec, payload);
  const above = missing.flatMap((path) =>
    path.split("/").map((_name, depth, names) => names.slice(0, depth + 1).join("/")),
  );
  const isNamesake = (folder: string): number => Number(folder.split("/").at(-1)?.toLowerCase() === name.toLowerCase());
  const [best] = [...new Set(["", ...above])]
    .filter(
      (folder) => !/[*?]/.test(folder) && (!missing.includes(folder) || isNamesake(folder) || !/\.\w+$/.test(folder)),
    )
    .sort((a, b) => isNamesake(b) - isNamesake(a) || a.split("/").length - b.split("/").length)
    .slice(0, MAX_TRIES)
    .map((folder) => addedAt(folder, payload, dropped))
    .map((merged) => ({ merged, left: missingSources(spec, merged).length }))
    .sort((a, b) => a.left - b.left);
  return best && best.left < missing.length ? { payload: best.merged, edits: [] } : undefined;
}
