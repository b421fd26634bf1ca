import type { ListName } from "../kinds";
import type { Control, Values } from "../kinds/fields";
import type { Part } from "../parts";
import { type FieldVisit, fieldsOf } from "../walk-fields";

/** A mention of an entry by its id, or of a field or a variable by its name. */
export type Link = FieldVisit & ({ list: ListName; id: string } | { variable: string });

// In a template `{{` is a plain brace, so it is passed over.
const MENTIONS: Partial<Record<Control["type"], RegExp>> = {
  template: /\{\{|(\{var:)(\w+)(?=\})/gi,
  text: /(\{var:)(\w+)(?=\})/gi,
  "payload-path": /(\{var:)(\w+)(?=\})/gi,
  code: /(\{#\s*|\bSs(?:Va(?:r|lue)_[GS]et|Find_Control)\(\s*')(\w+)/gi,
};

/** Passes the name of each variable that a text mentions through `change`. */
export function mapVariables(text: string, control: Control, change: (name: string) => string): string {
  const pattern = MENTIONS[control.type];
  return pattern
    ? text.replace(pattern, (token, start?: string, name?: string) => (name ? start + change(name) : token))
    : text;
}

function linksIn(visit: FieldVisit): Link[] {
  const { value } = visit;
  const { control } = visit.field;
  if (control.type === "reference" || control.type === "references") {
    return [value as string | string[]].flat().flatMap((id) => (id ? { ...visit, list: control.list, id } : []));
  }
  const links: Link[] = [];
  if (typeof value !== "string") return links;
  mapVariables(value, control, (variable) => {
    links.push({ ...visit, variable });
    return variable;
  });
  return links;
}

const known = new WeakMap<Values, Link[]>();

/** All that an item mentions, also inside its rows and conditions. */
export function linksOf({ kind, item }: Part): Link[] {
  const links = known.get(item) ?? fieldsOf(kind.fields, item).flatMap(linksIn);
  known.set(item, links);
  return links;
}
