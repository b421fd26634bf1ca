import { applyEdits, changeOf, createEntry, type Edit } from "../edits";
import type { Context } from "../kinds/kind";
import { itemOf, kindOf } from "../parts";
import type { Spec } from "../schema";
import { mapFields } from "../walk-fields";
import { ENGLISH } from "./engine-languages";
import { projectLanguages } from "./project-languages";
import { messageEdits } from "./reworded-messages";
import { cellOf, type TextRow, textRows } from "./text-rows";
import { translationEdits } from "./translations";

function originalEdits(spec: Spec, { owner, path }: TextRow & { sort: "field" }, text: string): Edit[] {
  const item = itemOf(spec, owner);
  if (!item) return [];
  const [name = ""] = path;
  const changed = mapFields(kindOf(owner, item).fields, item, (visit) =>
    visit.path.join() === path.join() ? text : visit.value,
  );
  return [changeOf(owner, { [name]: changed[name] })];
}

/** Writes a text in one language, wherever that is stored. */
export function cellEdits(spec: Spec, row: TextRow, language: string, text: string): Edit[] {
  if (row.sort === "engine") return messageEdits(spec, row.name, language, text);
  if (row.sort === "field" && language === projectLanguages(spec)[0].name) return originalEdits(spec, row, text);
  return translationEdits(spec, { of: row.key, language, text, original: row.original });
}

/** An empty list stands for English, which must not vanish when another language joins it. */
export function addLanguageEdits(spec: Spec, name: string): Edit[] {
  return [...(spec.languages.length === 0 ? [ENGLISH.name] : []), name].map((added) => ({
    type: "add",
    list: "languages",
    entry: { ...createEntry("languages", { name: added }), id: added },
  }));
}

/**
 * What must go with `change` to the list of languages if that gives it a new first one: the translations into it become
 * the originals, and the originals translations. So nobody sees another text than before.
 */
export function newOriginalEdits(context: Context, spec: Spec, change: readonly Edit[]): Edit[] {
  const [former, ...others] = projectLanguages(spec);
  const [{ name: first }] = projectLanguages(applyEdits(spec, change));
  const edits: Edit[] = [];
  let current = spec;
  for (const row of first === former.name ? [] : textRows(context, spec).values()) {
    const { text: original } = cellOf(spec, row, first);
    if (row.sort === "own" || original === "") continue;
    for (const { name: language } of [former, ...others]) {
      const { state, text } = cellOf(spec, row, language);
      if (state === "stale" && language !== first) continue;
      if (row.sort === "field") {
        edits.push(
          ...translationEdits(spec, { of: row.key, language, text: language === first ? "" : text, original }),
        );
      } else {
        const entry = spec.messages.find((message) => message.name === row.name && message.language === language);
        if (entry)
          edits.push(changeOf({ list: "messages", id: entry.id }, { original: language === first ? "" : original }));
      }
    }
    if (row.sort !== "field") continue;
    // Several texts may lie in the rows of one field, so each change builds on the last.
    const own = originalEdits(current, row, original);
    current = applyEdits(current, own);
    edits.push(...own);
  }
  return edits;
}
