import { type Condition, isGroup } from "../conditions/condition";
import { createEntry } from "../edits";
import type { ListName } from "../kinds";
import type { Row } from "../kinds/fields";
import { type Context, type Entry, error, type Finding } from "../kinds/kind";
import { entryKindOf, type Part } from "../parts";
import type { Spec } from "../schema";
import { isVariableName } from "../variables/find-variable";
import { type Link, linksOf } from "./links";

const idsByList = new WeakMap<Entry[], Set<string>>();

function exists(spec: Spec, list: ListName, id: string): boolean {
  const entries: Entry[] = spec[list];
  const ids = idsByList.get(entries) ?? new Set(entries.map((entry) => entry.id));
  idsByList.set(entries, ids);
  return ids.has(id);
}

function withoutTestsOf(condition: Condition, id: string): Condition | null {
  if (!isGroup(condition)) return Object.values(condition).includes(id) ? null : condition;
  const of = condition.of.flatMap((inner) => withoutTestsOf(inner, id) ?? []);
  return of.length > 0 ? { ...condition, of } : null;
}

/** Its title says what becomes of the field, as that may make an entry apply more widely. */
function fixWithout(id: string, { path: [name = "", rowId] }: Link, { kind, item }: Part): Finding["fix"] {
  const { control } = kind.fields[name] ?? {};
  const value = item[name];
  switch (control?.type) {
    case "reference":
      return { title: `Change to “${control.none}”`, values: { [name]: "" } };
    case "references":
      return { title: "Remove it", values: { [name]: (value as string[]).filter((other) => other !== id) } };
    case "rows":
      return { title: "Remove the row", values: { [name]: (value as Row[]).filter((row) => row.id !== rowId) } };
    case "condition": {
      const rest = withoutTestsOf(value as Condition, id);
      return { title: rest ? "Remove the test" : `Change to “${control.none}”`, values: { [name]: rest } };
    }
    default:
      return undefined;
  }
}

export function addVariableFix(name: string, spec: Spec): Finding["fix"] {
  if (!isVariableName(name)) return undefined;
  // The same id on each check, so that a double click adds one variable.
  let id = `variable-${name}`;
  while (exists(spec, "variables", id)) id += "-";
  const entry = { ...createEntry("variables", { name }), id };
  return { title: `Add a variable ${name}`, edits: [{ type: "add", list: "variables", entry }] };
}

/** References to what is gone. `part` is as stored, since configuring a spec decides some conditions and so hides them. */
export function* checkLinks(part: Part, context: Context): Generator<Finding> {
  for (const link of linksOf(part)) {
    if ("variable" in link || exists(context.spec, link.list, link.id)) continue;
    const [name = ""] = link.path;
    if (part.kind.unused?.(part.item, context).includes(name)) continue;
    const noun = entryKindOf(link.list).label.toLowerCase();
    const message = `“${part.kind.fields[name]?.label}” names a ${noun} that no longer exists.`;
    yield error(name, "missing-reference", message, fixWithout(link.id, link, part));
  }
}
