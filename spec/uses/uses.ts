import type { ListName } from "../kinds";
import type { Context } from "../kinds/kind";
import { type FieldRef, partsOf } from "../parts";
import type { Spec } from "../schema";
import { findVariable, namedValues } from "../variables/find-variable";
import { type Link, linksOf } from "./links";

export type EntryRef = { list: ListName; id: string };

/** The name by which `{var:Name}` reaches the entry. Of two with one name, only the first is reached. */
export function variableNameOf(spec: Spec, { list, id }: EntryRef): string | undefined {
  const name = namedValues(spec).find((named) => named.list === list && named.entry.id === id)?.entry.name;
  return name && findVariable(spec, name)?.entry.id === id ? name : undefined;
}

/** Tells whether a link leads to one of the entries. */
export function linkMatcher(spec: Spec, entries: readonly EntryRef[]): (link: Link) => boolean {
  const ids = new Set(entries.map(({ list, id }) => `${list}/${id}`));
  const named = entries.filter(({ list }) => list === "variables" || list === "controls" || list === "recipes");
  const names = new Set(named.map((entry) => variableNameOf(spec, entry)?.toLowerCase()));
  return (link) => ("variable" in link ? names.has(link.variable.toLowerCase()) : ids.has(`${link.list}/${link.id}`));
}

function isParentLink({ path }: Link): boolean {
  return path.length === 1 && path[0] === "parent";
}

/** The fields with such a link, but for those that mean nothing at present. */
export function fieldsLinking(spec: Spec, isWanted: (link: Link) => boolean): FieldRef[] {
  const context: Context = { spec, payload: { files: [], emptyFolders: [] }, assets: [] };
  const fields: FieldRef[] = [];
  for (const part of partsOf(spec)) {
    const links = linksOf(part).filter(isWanted);
    if (links.length === 0) continue;
    const unused = part.kind.unused?.(part.item, context) ?? [];
    for (const name of new Set(links.map(({ path: [name = ""] }) => name))) {
      if (!unused.includes(name)) fields.push({ ...part.owner, name });
    }
  }
  return fields;
}

/** The fields that use an entry: by reference, in a condition or a row, or as `{var:Name}`. Being inside it is no use. */
export function usesOf(spec: Spec, entry: EntryRef): FieldRef[] {
  const leadsToIt = linkMatcher(spec, [entry]);
  return fieldsLinking(spec, (link) => leadsToIt(link) && !isParentLink(link));
}
