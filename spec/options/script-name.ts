import { lowerAscii } from "@/compiler/source/lower-ascii";
import { numberedIfTaken } from "../text/numbered";
import { expandTemplate } from "../text/template";
import { optionTree } from "./option-tree";

/** A component, a task or a setup type. */
export type Named = { id: string; name: string; label: string; asWritten?: boolean };

const MAX_DERIVED_LENGTH = 32;

const paths = new WeakMap<readonly Named[], Map<string, string>>();

export function isValidName(name: string): boolean {
  return /^[a-z_]\w*$/i.test(name) && !/^(and|or|not)$/i.test(name);
}

/** A valid name like `text`, which none of `taken` is. */
export function nameFrom(text: string, taken: ReadonlySet<string> = new Set()): string {
  const words = expandTemplate(text, () => " ")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const joined = words?.join("_").slice(0, MAX_DERIVED_LENGTH).replace(/_$/, "") ?? "option";
  return numberedIfTaken(isValidName(joined) ? joined : `_${joined}`, (name) => taken.has(name));
}

/** A valid name for each, by id, and no two alike. Stored names come first, so a newcomer never takes one away. */
export function ownNames(siblings: readonly Named[]): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const give = (id: string, name: string): void => {
    names.set(id, name);
    taken.add(name);
  };
  for (const { id, name, asWritten } of siblings) {
    // A script may have two of one name, as for different versions of Windows.
    if (asWritten && name !== "") give(id, lowerAscii(name));
    else if (isValidName(name) && !taken.has(name.toLowerCase())) give(id, name.toLowerCase());
  }
  for (const { id, name, label } of siblings) if (!names.has(id)) give(id, nameFrom(name || label, taken));
  return names;
}

function pathsOf(entries: readonly (Named & { parent: string })[]): Map<string, string> {
  const { roots, ordered } = optionTree(entries);
  const found = ownNames(roots.map(({ entry }) => entry));
  for (const { entry, children } of ordered) {
    for (const [id, name] of ownNames(children.map((child) => child.entry))) {
      found.set(id, `${found.get(entry.id)}\\${name}`);
    }
  }
  return found;
}

/** How the script and switches name a component or a task, such as `docs\manual`. Empty if there is no such entry. */
export function scriptName(entries: readonly (Named & { parent: string })[], id: string): string {
  const known = paths.get(entries) ?? pathsOf(entries);
  paths.set(entries, known);
  return known.get(id) ?? "";
}

/** The last part of the script name. */
export function ownName(entries: readonly (Named & { parent: string })[], id: string): string {
  return scriptName(entries, id).replace(/.*\\/, "");
}
