import type { ListName } from "../kinds";
import { type Context, withFallbacks } from "../kinds/kind";
import { type Owner, type Part, partsOf } from "../parts";
import type { Spec } from "../schema";
import { parseTemplate } from "../text/template";
import { titleOf } from "../titles";
import { fieldsOf } from "../walk-fields";
import { ENGLISH } from "./engine-languages";
import { type OwnMessageStatement, ownMessageKey } from "./own-message";
import { projectLanguages } from "./project-languages";
import { isCustomMessage, rewordingOf } from "./reworded-messages";
import { isWording } from "./shown-text";
import { textKey, translationsOf } from "./translations";

/** One text that people read: a wording field, a message of our generated code, or a reworded one of the engine. */
export type TextRow = { key: string; place: string; label: string; original: string; lines: boolean } & (
  | { sort: "field"; owner: Owner; path: string[] }
  | { sort: "own" | "engine"; name: string }
);

/** `usual` means that nothing is written and nothing need be. `was` is what a stale text was translated from. */
export type Cell = { state: "original" | "translated" | "usual" | "gap" | "stale"; text: string; was?: string };

export type TextRows = ReadonlyMap<string, TextRow>;

/** Lists that grow long, and have neither wording nor messages. */
const WORDLESS: readonly ListName[] = ["files", "folders", "registry", "ini", "deletions", "messages", "translations"];

const known = new WeakMap<Spec, TextRows>();

function placeOf({ kind, item, owner }: Part, context: Context): string {
  if ("section" in owner) return kind.label;
  if (owner.list === "controls") return `Page: ${titleOf({ list: "pages", id: String(item.page) }, context)}`;
  return owner.list === "pages" || owner.list === "standardPages"
    ? `Page: ${titleOf(owner, context)}`
    : `${kind.label}s`;
}

function* fieldRows(part: Part, context: Context): Generator<TextRow> {
  const { kind, item, owner } = part;
  const texts = fieldsOf(kind.fields, item).filter(({ field, value }) => isWording(field) && value !== "");
  if (texts.length === 0) return;
  const resolved = withFallbacks(kind, item, context);
  const unused = kind.unused?.(resolved, context) ?? [];
  const place = placeOf(part, context);
  for (const { field, value, path } of texts) {
    const [name = ""] = path;
    if (unused.includes(name)) continue;
    const lines = ("lines" in field.control && field.control.lines) || kind.multiline?.(resolved).includes(name);
    const label = path.length > 1 ? (kind.fields[name]?.label ?? field.label) : field.label;
    yield {
      sort: "field",
      key: textKey(owner, path),
      place,
      label,
      original: String(value),
      lines: !!lines,
      owner,
      path,
    };
  }
}

function* ownRows({ kind, item }: Part, context: Context): Generator<TextRow> {
  for (const statement of kind.emit(withFallbacks(kind, item, context), context)) {
    if (!("declares" in statement)) continue;
    const { name, english } = (statement as OwnMessageStatement).declares;
    const place = "Messages of checks and steps";
    yield { sort: "own", key: ownMessageKey(name), place, label: name, original: english, lines: true, name };
  }
}

export function engineRow(spec: Spec, name: string): TextRow {
  const original = rewordingOf(spec, name, projectLanguages(spec)[0].name)?.text ?? "";
  return {
    sort: "engine",
    key: `engine/${name}`,
    place: isCustomMessage(spec, name) ? "Custom messages" : "Setup's own messages",
    label: name,
    original,
    lines: true,
    name,
  };
}

/** Every text of the project by its key, with those of one place together. `spec` is where the wording is read. */
export function textRows(context: Context, spec = context.spec): TextRows {
  const cached = known.get(spec);
  if (cached) return cached;
  const partsIn = (source: Spec): Part[] => [
    ...partsOf({ ...source, ...Object.fromEntries(WORDLESS.map((list) => [list, []])) }),
  ];
  const fields = partsIn(spec).flatMap((part) => [...fieldRows(part, { ...context, spec })]);
  const places = [...new Set(fields.map(({ place }) => place))];
  const all = [
    ...fields.sort((a, b) => places.indexOf(a.place) - places.indexOf(b.place)),
    ...partsIn(context.spec).flatMap((part) => [...ownRows(part, context)]),
    ...Array.from(
      new Set(spec.messages.toSorted((a, b) => Number(a.custom) - Number(b.custom)).map(({ name }) => name)),
      (name) => engineRow(spec, name),
    ),
  ];
  const rows = new Map(all.map((row) => [row.key, row]));
  known.set(spec, rows);
  return rows;
}

function hasWords(source: string): boolean {
  return parseTemplate(source).some((part) => "text" in part && /\p{L}/u.test(part.text));
}

export function cellOf(spec: Spec, row: TextRow, language: string): Cell {
  const isFirst = language === projectLanguages(spec)[0].name;
  if (row.sort === "field" && isFirst) return { state: "original", text: row.original };
  const entry =
    row.sort === "engine" ? rewordingOf(spec, row.name, language) : translationsOf(spec, row.key).get(language);
  if (entry?.text) {
    const isStale = entry.original !== "" && entry.original !== row.original && !(row.sort === "engine" && isFirst);
    return isStale
      ? { state: "stale", text: entry.text, was: entry.original }
      : { state: "translated", text: entry.text };
  }
  const isNeeded = row.sort === "own" ? language !== ENGLISH.name : hasWords(row.original);
  return { state: isNeeded ? "gap" : "usual", text: "" };
}

export function progressIn(spec: Spec, rows: TextRows, language: string): { gaps: number; stale: number } {
  const states = Array.from(rows.values(), (row) => cellOf(spec, row, language).state);
  const count = (wanted: Cell["state"]): number => states.filter((state) => state === wanted).length;
  return { gaps: count("gap"), stale: count("stale") };
}
