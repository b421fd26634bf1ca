import { applyEdits, changeOf, type Edit } from "../edits";
import type { ListName } from "../kinds";
import type { Entry } from "../kinds/kind";
import type { FieldRef } from "../parts";
import type { Spec } from "../schema";
import { rewriteLinking } from "./rewrite";
import { type EntryRef, fieldsLinking, linkMatcher } from "./uses";

/** `uses` are the fields that are left naming something that is gone. Checks report each of them. */
export type Removal = { edits: Edit[]; uses: FieldRef[] };

/** The entries that mean nothing without those of `list` that have these ids. */
function belongingsOf(spec: Spec, list: ListName, ids: ReadonlySet<string>): EntryRef[] {
  const where = (other: ListName, belongs: (entry: Entry) => boolean): EntryRef[] =>
    (spec[other] as Entry[]).filter(belongs).map(({ id }) => ({ list: other, id }));
  const languages = spec.languages.filter(({ id }) => list === "languages" && ids.has(id)).map(({ name }) => name);
  const isInLanguage = ({ language }: Entry): boolean => language !== "" && languages.includes(String(language));
  const translatesIt = ({ of }: Entry): boolean => {
    const [ofList, id = ""] = String(of).split("/");
    return ofList === list && ids.has(id);
  };
  return [
    ...where(list, ({ parent }) => typeof parent === "string" && ids.has(parent)),
    ...where("controls", ({ page }) => list === "pages" && ids.has(String(page))),
    ...where("translations", (translation) => translatesIt(translation) || isInLanguage(translation)),
    ...where("messages", isInLanguage),
  ];
}

function withBelongings(spec: Spec, entries: readonly EntryRef[]): Map<ListName, Set<string>> {
  const gone = new Map<ListName, Set<string>>();
  for (let found = entries; found.length > 0; ) {
    for (const { list, id } of found) gone.set(list, (gone.get(list) ?? new Set<string>()).add(id));
    found = [...gone]
      .flatMap(([list, ids]) => belongingsOf(spec, list, ids))
      .filter(({ list, id }) => !gone.get(list)?.has(id));
  }
  return gone;
}

/**
 * Deletes entries with what belongs to them, and drops them from lists of references. A single reference stays as it
 * is: clearing it would turn "part of this component" into "part of every install" without a word.
 */
export function removalOf(spec: Spec, entries: readonly EntryRef[]): Removal {
  const gone = withBelongings(spec, entries);
  const isGone = (list: ListName, id: string): boolean => gone.get(list)?.has(id) ?? false;
  const all = [...gone].flatMap(([list, ids]) => [...ids].map((id) => ({ list, id })));
  const leadsToThem = linkMatcher(spec, all);

  const removes = all.map((entry): Edit => ({ type: "remove", ...entry }));
  const drops = rewriteLinking(applyEdits(spec, removes), leadsToThem, ({ field: { control }, value }) => {
    if (control.type !== "references") return value;
    return (value as string[]).filter((id) => !isGone(control.list, id));
  });
  const overrides = spec.configurations.flatMap(({ id, values }) => {
    const kept = values.filter(({ variable }) => !isGone("variables", variable));
    return kept.length < values.length ? changeOf({ list: "configurations", id }, { values: kept }) : [];
  });
  const edits = [...removes, ...drops, ...overrides];
  return { edits, uses: fieldsLinking(applyEdits(spec, edits), leadsToThem) };
}
