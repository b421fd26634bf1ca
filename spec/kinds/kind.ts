import type { Severity } from "@/compiler/diagnostics/diagnostic";
import type { TextRange } from "../code/text-range";
import type { Edit } from "../edits";
import type { Statement } from "../emit/statement";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";
import type { Field, Values } from "./fields";

export type Context = { spec: Spec; payload: PayloadListing; assets: readonly string[] };

export type { Values };

export type Finding<V extends Values = Values> = {
  severity: Severity;
  code: string;
  message: string;
  field: keyof V & string;
  range?: TextRange;
  /** `values` change the item itself; `edits` may change anything. */
  fix?: { title: string; values?: Partial<V>; edits?: Edit[] };
};

/** All there is to know of one settings section or one kind of entry. Forms, checks and the script derive from it. */
export type Kind<V extends Values = Values, Item extends V = V> = {
  label: string;
  fields: { [Name in keyof V]: Field<V[Name]> };
  /** What empty fields stand for. Forms show these as placeholders; the methods below get them filled in. */
  fallbacks?(item: Item, context: Context): Partial<V>;
  /** Fields that mean nothing given the others. */
  unused?(item: Item, context: Context): (keyof V & string)[];
  /** Fields that may hold several lines, given the others. */
  multiline?(item: Item): (keyof V & string)[];
  check(item: Item, context: Context): Iterable<Finding<V>>;
  emit(item: Item, context: Context): Iterable<Statement<keyof V & string>>;
};

export type Entry<V extends Values = Values> = V & { id: string };

export type EntryKind<V extends Values = Values> = Kind<V, Entry<V>> & {
  /** How a list shows the entry. */
  summary(item: Entry<V>, context: Context): { title: string; detail: string };
  /** For a list whose entries differ in their fields. Each names its own kind in `type`, which never changes. */
  variants?: Record<string, EntryKind>;
};

export function withFallbacks<V extends Values, Item extends V>(
  kind: Kind<V, Item>,
  item: Item,
  context: Context,
): Item {
  const fallbacks = Object.entries(kind.fallbacks?.(item, context) ?? {});
  return { ...item, ...Object.fromEntries(fallbacks.filter(([name]) => item[name] === "")) };
}

export function error<V extends Values>(
  field: Finding<V>["field"],
  code: string,
  message: string,
  fix?: Finding<V>["fix"],
): Finding<V> {
  return { severity: "error", code, message, field, fix };
}

export function warning<V extends Values>(...details: Parameters<typeof error<V>>): Finding<V> {
  return { ...error<V>(...details), severity: "warning" };
}
