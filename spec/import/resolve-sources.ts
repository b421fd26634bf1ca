import { configure } from "../configurations/configure";
import { applyEdits, type Edit } from "../edits";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";
import { unsuppliedSources } from "./needed-sources";
import { findPlacements, moved, type Placement } from "./placements";

/** The payload paths that the project names and the payload lacks. A last name may have wildcards. */
export function missingSources(spec: Spec, payload: PayloadListing): string[] {
  return [...new Set(unsuppliedSources(spec, payload).map(({ path }) => path))];
}

/** The innermost folder that holds a path decides where it goes. */
function placed(path: string, placements: readonly Placement[]): string {
  const innermostFirst = placements.toSorted((a, b) => b.wanted.length - a.wanted.length);
  return innermostFirst.flatMap(({ wanted, found }) => moved(path, wanted, found) ?? [])[0] ?? path;
}

function moves(spec: Spec, placements: readonly Placement[]): Edit[] {
  const filled = new Map(configure(spec).files.map(({ id, source }) => [id, source]));
  const edits = spec.files.flatMap(({ id, origin, source: written }): Edit[] => {
    const before = filled.get(id) ?? written;
    const after = placed(before, placements);
    if (origin !== "payload" || after === before) return [];
    // Variables stay, unless they spell the part that moves.
    const start = written.slice(0, Math.max(0, written.search(/[^/]*\{var:/)));
    const end = before.slice(start.length);
    const source = after.endsWith(end)
      ? after.slice(0, after.length - end.length) + written.slice(start.length)
      : after;
    return [{ type: "update", list: "files", id, values: { source } }];
  });
  const { scriptFolder, sourceFolder } = spec.imported;
  const values = { scriptFolder: placed(scriptFolder, placements), sourceFolder: placed(sourceFolder, placements) };
  const isSame = values.scriptFolder === scriptFolder && values.sourceFolder === sourceFolder;
  return isSame ? edits : [...edits, { type: "set", section: "imported", values }];
}

/** Edits that fit the project's paths to a payload that is packed otherwise. None if that finds no more. */
export function resolveSources(spec: Spec, payload: PayloadListing, name?: string): Edit[] {
  const missing = unsuppliedSources(spec, payload);
  const edits = moves(spec, findPlacements(missing, payload, name));
  return unsuppliedSources(applyEdits(spec, edits), payload).length < missing.length ? edits : [];
}
