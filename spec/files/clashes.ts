import { gateOf } from "../conditions/field";
import { literal } from "../text/template";
import { joinPath } from "../text/windows-path";
import type { FilePlan, Share } from "./file-plan";

/** Two files of the payload that land at one `place`, which is a template. */
export type Clash = { place: string; own: string; other: string };

const known = new WeakMap<FilePlan, Map<string, Clash>>();

/** `inner` installs into `prefix` under the destination of `outer`. The shorter list is looked up in the longer. */
function clashOf(inner: Share, outer: Share, prefix: string): Clash | undefined {
  const isInnerShorter = inner.files.length <= outer.files.length;
  for (const file of (isInnerShorter ? inner : outer).files) {
    if (!isInnerShorter && !file.relative.toLowerCase().startsWith(prefix)) continue;
    const own = isInnerShorter ? file : inner.fileAt(file.relative.slice(prefix.length));
    const other = isInnerShorter ? outer.fileAt(prefix + file.relative) : file;
    if (own && other && own.path !== other.path) {
      return { place: joinPath(inner.destination, literal(own.relative)), own: own.path, other: other.path };
    }
  }
  return undefined;
}

function findClashes({ shares }: FilePlan): Map<string, Clash> {
  const clashes = new Map<string, Clash>();
  const earlier = new Map<string, Share[]>();
  for (const share of shares.toSorted((a, b) => a.destination.length - b.destination.length)) {
    const gate = JSON.stringify(gateOf(share.rule));
    const names = share.destination.toLowerCase().split("\\");
    const keyAt = (depth: number): string => gate + names.slice(0, depth).join("\\");
    for (let depth = 1; depth <= names.length; depth++) {
      const prefix = [...names.slice(depth), ""].join("\\").replaceAll("{{", "{");
      for (const outer of earlier.get(keyAt(depth)) ?? []) {
        const clash = clashOf(share, outer, prefix);
        if (clash) clashes.set(share.rule.id, clash);
      }
    }
    const peers = earlier.get(keyAt(names.length)) ?? [];
    earlier.set(keyAt(names.length), peers);
    peers.push(share);
  }
  return clashes;
}

/** By rule id. Rules that differ in component or condition are taken to be alternatives. */
export function clashesOf(plan: FilePlan): Map<string, Clash> {
  const clashes = known.get(plan) ?? findClashes(plan);
  known.set(plan, clashes);
  return clashes;
}
