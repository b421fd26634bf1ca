import type { Context } from "./kinds/kind";
import { type FieldRef, type Part, partsOf } from "./parts";
import type { Spec } from "./schema";
import { titleOf } from "./titles";
import { fieldsOf } from "./walk-fields";

export type Hit = { field: FieldRef; title: string; detail: string };

type Searchable = { name: string; label: string; value: string; text: string };

export function wordsOf(query: string): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

export function hasWords(text: string, words: readonly string[]): boolean {
  const lower = text.toLowerCase();
  return words.every((word) => lower.includes(word));
}

const TEXT_CONTROLS = ["text", "template", "code", "function", "variable-name", "payload-path", "asset"];

function searchableFields({ kind, item }: Part, context: Context): Searchable[] {
  const unused = kind.unused?.(item, context) ?? [];
  return fieldsOf(kind.fields, item).flatMap(({ field, value, path: [name = ""] }) => {
    if (field.hidden || unused.includes(name)) return [];
    const shown = TEXT_CONTROLS.includes(field.control.type) ? String(value) : "";
    return { name, label: field.label, value: shown, text: `${field.label} ${shown}` };
  });
}

/** Finds entries by their names, and fields by their labels and texts. Names and settings come first. */
export function searchSpec(spec: Spec, context: Context, query: string, limit: number): Hit[] {
  const words = wordsOf(query);
  const best: Hit[] = [];
  const others: Hit[] = [];
  for (const part of partsOf(spec)) {
    if (best.length >= limit) break;
    const { owner, kind, item } = part;
    const title = titleOf(owner, context, item);
    const name = `${title} ${kind.label}`;
    if ("list" in owner && hasWords(name, words)) {
      best.push({ field: owner, title, detail: kind.label });
    } else if ("section" in owner || others.length < limit) {
      const fields = searchableFields(part, context).filter(({ text }) => hasWords(`${name} ${text}`, words));
      for (const { name, label, value } of fields) {
        const field = { ...owner, name };
        if ("section" in owner) best.push({ field, title: label, detail: value || title });
        else others.push({ field, title: `${title} › ${label}`, detail: value || kind.label });
      }
    }
  }
  return [...best, ...others].slice(0, limit);
}
