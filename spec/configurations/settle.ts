import type { Value } from "../kinds/fields";
import type { Kind, Values } from "../kinds/kind";
import type { Product } from "../kinds/product";
import { type FieldVisit, mapFields } from "../walk-fields";
import { fillTemplate, fillText, type Resolve } from "./fill";

/** All that a build fixes. Equal keys mean equal settings. */
export type Setting = { key: string; resolve: Resolve; configuration: string; architecture: Product["architecture"] };

const MAX_REMEMBERED = 24;

// `configure` runs on every keystroke, and nearly all of the spec is then the same objects as before.
const results = new WeakMap<object, Map<string, object>>();
const independent = new WeakSet<Values>();

export function remember<Result extends object>(source: object, key: string, compute: () => Result): Result {
  const known = results.get(source) ?? new Map<string, object>();
  const result = (known.get(key) as Result | undefined) ?? compute();
  known.delete(key);
  results.set(source, known.set(key, result));
  if (known.size > MAX_REMEMBERED) known.delete(known.keys().next().value ?? "");
  return result;
}

function settleField({ field: { control }, value }: FieldVisit, setting: Setting): Value {
  if (control.type === "template") return fillTemplate(value as string, setting.resolve);
  if (control.type === "text" || control.type === "payload-path") return fillText(value as string, setting.resolve);
  return value;
}

function canDepend({ field: { control }, value }: FieldVisit): boolean {
  return control.type === "condition" ? value !== null : typeof value === "string" && /\{(var|product):/i.test(value);
}

/** A section or an entry, with all filled in and decided that is known at build time. */
export function settle<Item extends Values>({ fields }: Kind, item: Item, setting: Setting): Item {
  if (independent.has(item)) return item;
  return remember(item, setting.key, () => {
    let depends = false;
    const settled = mapFields(fields, item, (visit) => {
      if (!canDepend(visit)) return visit.value;
      depends = true;
      return settleField(visit, setting);
    });
    if (!depends) independent.add(item);
    return settled;
  });
}
