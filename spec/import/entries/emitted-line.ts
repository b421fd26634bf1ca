import { fixedValues, resolverOf } from "../../configurations/fixed-values";
import { settle } from "../../configurations/settle";
import { textOf } from "../../emit/statement";
import type { ListName } from "../../kinds";
import { type Entry, withFallbacks } from "../../kinds/kind";
import { entryKindOf } from "../../parts";
import type { Spec } from "../../schema";
import { lineValues } from "../../written/line-values";
import type { MappingContext } from "../mapping";

/** Those whose entries' lines depend on the entries before them. */
const NAMED_LISTS: readonly ListName[] = ["setupTypes", "components", "tasks"];

function withVariablesFilled(list: ListName, entry: Entry, spec: Spec): Entry {
  if (!JSON.stringify(entry).includes("{var:")) return entry;
  return settle(entryKindOf(list), entry, { key: "", resolve: resolverOf(fixedValues(spec, "")), configuration: "" });
}

/** The parameters that an entry would print. Nothing if it would print more than one line of `section`, or code. */
export function emittedLine(
  section: string,
  list: ListName,
  entry: Entry,
  { spec, payload }: MappingContext,
): Map<string, string> | undefined {
  const [kind, item] = [entryKindOf(list), withVariablesFilled(list, entry, spec)];
  const own = NAMED_LISTS.includes(list) ? [...spec[list], item] : [item];
  const context = { spec: { ...spec, files: [], [list]: own }, payload, assets: [] };
  const [statement, another] = [...kind.emit(withFallbacks(kind, item, context), context)].filter(
    (each) => each.section !== "Asset",
  );
  if (another || statement?.section !== section || !("values" in statement)) return undefined;
  let needsCode = false;
  function declare(): string {
    needsCode = true;
    return "";
  }
  const values = Object.entries(lineValues(statement, context, { check: declare, step: declare }));
  const printed = values.flatMap(([name, sourced]) =>
    textOf(sourced) !== "" || statement.blank?.includes(name) ? [[name, textOf(sourced)] as const] : [],
  );
  return needsCode ? undefined : new Map(printed);
}
