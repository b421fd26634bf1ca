import type { BuildTarget } from "../configurations/configure";
import { emitScript } from "../emit/emit-script";
import { releaseChanges } from "../files/release-changes";
import type { Context } from "../kinds/kind";
import type { Manifest } from "../payload";
import { packedFiles } from "../sharing/contents";
import { type ItemChange, itemChanges } from "./item-changes";
import { diffLines, type LineDiff } from "./line-diff";

export type ProjectState = Omit<Context, "payload"> & { payload: Manifest };

export type FileChange = { type: "added" | "changed" | "removed"; path: string; before?: number; after?: number };

export type Comparison = {
  items: { count: number; shown: ItemChange[] };
  /** `before` and `after` are sizes. */
  files: Record<FileChange["type"], number> & { shown: FileChange[] };
  script: LineDiff;
};

type Files = { path: string; size: number; sha256?: string }[];

/** Finding the fewest changed lines takes quadratic time. The script gets this long, and all fields together too. */
const DIFF_MS = 400;
const MAX_SCRIPT_LINES = 3000;
const MAX_FILES_OF_A_TYPE = 200;

function fileChanges(from: Files, to: Files): Comparison["files"] {
  const changes = releaseChanges({ files: from }, { files: to });
  const [before, after] = [from, to].map((files) => new Map(files.map(({ path, size }) => [path.toLowerCase(), size])));
  const shown = (["added", "changed", "removed"] as const).flatMap((type) =>
    changes[type]
      .slice(0, MAX_FILES_OF_A_TYPE)
      .map((path) => ({ type, path, before: before?.get(path.toLowerCase()), after: after?.get(path.toLowerCase()) })),
  );
  return { added: changes.added.length, changed: changes.changed.length, removed: changes.removed.length, shown };
}

function compareDesigns(from: ProjectState, to: ProjectState, target?: BuildTarget): Omit<Comparison, "files"> {
  const [before, after] = [emitScript(from.spec, from.payload, target), emitScript(to.spec, to.payload, target)];
  return {
    script: diffLines(before.text, after.text, { deadline: Date.now() + DIFF_MS, maxLines: MAX_SCRIPT_LINES }),
    items: itemChanges({ from, to, deadline: Date.now() + DIFF_MS }),
  };
}

/** Files are those uploaded. `target` says whose script to compare. */
export function compareVersions(from: ProjectState, to: ProjectState, target?: BuildTarget): Comparison {
  return { ...compareDesigns(from, to, target), files: fileChanges(from.payload.files, to.payload.files) };
}

/** Rules with different conditions may each bring a file to one place. Together they count as that file. */
function filesByPlace(state: ProjectState): Files {
  const hashes = new Map(state.payload.files.map(({ path, sha256 }) => [path, sha256]));
  const places = new Map<string, Files[number]>();
  for (const { place, source, size } of packedFiles(state)) {
    const other = places.get(place.toLowerCase());
    const sha256 = `${other?.sha256 ?? ""}${hashes.get(source)}`;
    places.set(place.toLowerCase(), { path: place, size: size + (other?.size ?? 0), sha256 });
  }
  return [...places.values()];
}

/** The specs are configured, and files are those in the installer, by where they land. */
export function compareBuilds(from: ProjectState, to: ProjectState): Comparison {
  return { ...compareDesigns(from, to), files: fileChanges(filesByPlace(from), filesByPlace(to)) };
}
