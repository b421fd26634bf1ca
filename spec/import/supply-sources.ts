import { applyEdits, type Edit } from "../edits";
import type { Manifest } from "../payload";
import type { Spec } from "../schema";
import { windowsNameKey } from "../windows-names";
import { unsuppliedSources } from "./needed-sources";
import { findPlacements, moved, type Placement } from "./placements";
import { resolveSources } from "./resolve-sources";

function withPlaced(payload: Manifest, dropped: Manifest, placements: readonly Placement[]): Manifest {
  const places = (path: string): string[] =>
    placements.flatMap(({ wanted, found }) => moved(path, found, wanted) || []);
  // Windows has one spelling for a folder, which is the one that came first.
  const spellings = new Map<string, string>();
  function respelled(path: string): string {
    const slash = path.lastIndexOf("/");
    const known = spellings.get(windowsNameKey(path));
    const spelled = known ?? (slash < 0 ? path : respelled(path.slice(0, slash)) + path.slice(slash));
    spellings.set(windowsNameKey(path), spelled);
    return spelled;
  }
  const added = dropped.files.flatMap((file) => places(file.path).map((path) => ({ ...file, path })));
  const files = [...payload.files, ...added].map((file) => ({ ...file, path: respelled(file.path) }));
  return {
    files: [...new Map(files.map((file) => [file.path, file])).values()],
    emptyFolders: [...new Set([...payload.emptyFolders, ...dropped.emptyFolders.flatMap(places)].map(respelled))],
  };
}

/** Files that the preprocessor reads or script text names can only be found where the script had them. */
function hasOnlyRules({ scriptTexts, code, variables }: Spec): boolean {
  const texts = [
    ...[...scriptTexts, ...code].map(({ text }) => text),
    ...variables.map(({ expression }) => expression),
  ];
  return !texts.some((text) =>
    /\b(SourcePath|InScriptFolder)\b|^[^;\n]*\b(Source\s*:|\w+File\s*[:=](?!=))/im.test(text),
  );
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
  if (payload.files.length === 0 && hasOnlyRules(spec)) {
    const edits = resolveSources(spec, dropped, name);
    if (unsuppliedSources(applyEdits(spec, edits), dropped).length === 0) return { payload: dropped, edits };
  }
  // Otherwise they go where the project looks, as a wildcard that moved to the top would take the other files too.
  const placements = findPlacements(unsuppliedSources(spec, payload), dropped, name);
  return placements.length > 0 ? { payload: withPlaced(payload, dropped, placements), edits: [] } : undefined;
}
