import { isSameValue } from "../changes/same-value";
import { type Condition, isGroup } from "../conditions/condition";
import { TESTS } from "../conditions/tests";
import { ENTRY_KINDS, LIST_NAMES, type ListName, SECTION_NAMES, SECTIONS } from "../kinds";
import type { Control, Fields, Row, Value, Values } from "../kinds/fields";
import type { Entry } from "../kinds/kind";
import { entryKindOf } from "../parts";
import type { Spec } from "../schema";

/** The JSON Schema's name. It lies beside the project file, where editors find it without a network. */
export const SCHEMA_FILE = "setupsmith.schema.json";

function shortCondition(condition: Condition): Values {
  const head = { type: condition.type, ...(condition.not && { not: true }) };
  if (isGroup(condition)) return { ...head, of: condition.of.map(shortCondition) };
  return { ...head, ...shortValues(TESTS[condition.type]?.fields ?? {}, condition) };
}

function shortValue(control: Control, value: Value): Value {
  if (control.type === "condition" && value !== null) return shortCondition(value as Condition);
  if (control.type !== "rows") return value;
  return (value as Row[]).map((row) => ({
    id: row.id,
    type: row.type,
    ...shortValues(control.variants[row.type]?.fields ?? {}, row),
  }));
}

/** In the order of the fields, and without what equals its initial value. */
function shortValues(fields: Fields, item: Values): Values {
  const kept = Object.entries(fields).flatMap(([name, { control, initial }]) => {
    const value = item[name];
    return value === undefined || isSameValue(value, initial) ? [] : [[name, shortValue(control, value)]];
  });
  return Object.fromEntries(kept);
}

function shortEntry(list: ListName, entry: Entry): Values {
  const head = { id: entry.id, ...(ENTRY_KINDS[list].variants && { type: String(entry.type) }) };
  return { ...head, ...shortValues(entryKindOf(list, entry).fields, entry) };
}

/** The text of `setupsmith.json`. The same project always gives the same text, so a diff shows only what changed. */
export function formatProjectFile(spec: Spec): string {
  const sections = SECTION_NAMES.map((name) => [name, shortValues(SECTIONS[name].fields, spec[name])] as const);
  const lists = LIST_NAMES.map((name) => {
    const entries: Entry[] = spec[name];
    return [name, entries.map((entry) => shortEntry(name, entry))] as const;
  });
  const parts = [...sections, ...lists].filter(([, part]) => Object.keys(part).length > 0);
  const file = { $schema: `./${SCHEMA_FILE}`, formatVersion: spec.formatVersion, ...Object.fromEntries(parts) };
  return `${JSON.stringify(file, null, 2).replaceAll("\uFFFD", "\\ufffd")}\n`;
}
