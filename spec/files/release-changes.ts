import type { PayloadListing } from "../payload";
import type { Rule } from "./file-plan";
import { payloadTree } from "./payload-tree";

type Release = { files: readonly { path: string; size: number; sha256?: string }[] };

export type ReleaseChanges = Record<"added" | "changed" | "removed", string[]>;

/** Paths are compared as Windows does, and content by its hash: a new date alone is no change. */
export function releaseChanges(before: Release, after: Release): ReleaseChanges {
  const left = new Map(before.files.map((file) => [file.path.toLowerCase(), file]));
  const [added, changed]: [string[], string[]] = [[], []];
  for (const { path, size, sha256 } of after.files) {
    const old = left.get(path.toLowerCase());
    left.delete(path.toLowerCase());
    if (!old) added.push(path);
    else if (old.sha256 !== sha256 || old.size !== size) changed.push(path);
  }
  return { added, changed, removed: Array.from(left.values(), ({ path }) => path) };
}

/** The rules whose file or folder was in the last release, and is not in this one. */
export function strandedRules(rules: readonly Rule[], before: PayloadListing, after: PayloadListing): Rule[] {
  const [was, is] = [payloadTree(before), payloadTree(after)];
  return rules.filter(({ origin, source }) => origin === "payload" && was.find(source) && !is.find(source));
}
