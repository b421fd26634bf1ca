import { resolvePath } from "@/compiler/host/paths";
import { type Condition, NEVER } from "../conditions/condition";
import { foldCondition } from "../conditions/fold-condition";
import type { Value } from "../kinds/fields";
import type { Kind, Values } from "../kinds/kind";
import { type FieldVisit, fieldsOf, mapFields } from "../walk-fields";
import { fillTemplate, fillText, type Resolve } from "./fill";

/** All that a build fixes. Equal keys mean equal settings. */
export type Setting = { key: string; resolve: Resolve; configuration: string };

/** `asked` holds the values that went into the result. A change of any other leaves it as it is. */
type Settled = { configuration: string; asked: [string, ReturnType<Resolve>][]; result: Values };

const MAX_REMEMBERED = 24;

// `configure` runs on every keystroke, and nearly all of the spec is then the same objects as before.
const results = new WeakMap<object, Map<string, object>>();
const lastSettled = new WeakMap<Values, Settled>();
const dependsOnBuild = new WeakMap<Values, boolean>();

export function remember<Result extends object>(source: object, key: string, compute: () => Result): Result {
  const known = results.get(source) ?? new Map<string, object>();
  const result = (known.get(key) as Result | undefined) ?? compute();
  known.delete(key);
  results.set(source, known.set(key, result));
  if (known.size > MAX_REMEMBERED) known.delete(known.keys().next().value ?? "");
  return result;
}

function foldField({ field: { control }, value }: FieldVisit, { configuration, resolve }: Setting): Value {
  if (control.type !== "condition") return value;
  const folded = foldCondition(value as Condition | null, {
    configuration,
    fill: (source) => fillTemplate(source, resolve),
  });
  if (typeof folded !== "boolean") return folded;
  return folded ? null : NEVER;
}

function fillField({ field: { control }, value }: FieldVisit, { resolve }: Setting): Value {
  if (control.type === "template") return fillTemplate(value as string, resolve);
  if (control.type === "payload-path") {
    const path = fillText(value as string, (name) => resolve(name)?.replaceAll("\\", "/"));
    // A variable may hold a way such as `..\bin\`.
    return path === value ? path : resolvePath("", path);
  }
  return control.type === "text" ? fillText(value as string, resolve) : value;
}

function canDepend({ field: { control }, value }: FieldVisit): boolean {
  return control.type === "condition" ? value !== null : typeof value === "string" && /\{(var|product):/i.test(value);
}

function noted(asked: Settled["asked"], name: string, value: ReturnType<Resolve>): ReturnType<Resolve> {
  asked.push([name, value]);
  return value;
}

/** A section or an entry, with all decided and filled in that is known at build time. */
export function settle<Item extends Values>({ fields }: Kind, item: Item, setting: Setting): Item {
  const depends = dependsOnBuild.get(item) ?? fieldsOf(fields, item).some(canDepend);
  dependsOnBuild.set(item, depends);
  if (!depends) return item;
  const { configuration, resolve } = setting;
  const last = lastSettled.get(item);
  if (last?.configuration === configuration && last.asked.every(([name, value]) => resolve(name) === value))
    return last.result as Item;
  return remember(item, setting.key, () => {
    const asked: Settled["asked"] = [];
    const noting = { ...setting, resolve: (name: string) => noted(asked, name, resolve(name)) };
    const folded = mapFields(fields, item, (visit) => foldField(visit, noting));
    const result = mapFields(fields, folded, (visit) => fillField(visit, noting));
    lastSettled.set(item, { configuration, asked, result });
    return result;
  });
}
