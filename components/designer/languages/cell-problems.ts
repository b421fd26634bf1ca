import type { Owner, Spec, SpecProblem } from "@/spec";
import { rewordingOf } from "@/spec/languages/reworded-messages";
import type { TextRow } from "@/spec/languages/text-rows";
import { translationsOf } from "@/spec/languages/translations";
import { isSameOwner } from "../state/places";

/** The translation or rewording that a cell shows. */
export function entryOfCell(spec: Spec, row: TextRow, language: string): Owner | undefined {
  const entry =
    row.sort === "engine" ? rewordingOf(spec, row.name, language) : translationsOf(spec, row.key).get(language);
  return entry && { list: row.sort === "engine" ? "messages" : "translations", id: entry.id };
}

export function problemsOfCell(
  problems: readonly SpecProblem[],
  spec: Spec,
  row: TextRow,
  language: string,
): SpecProblem[] {
  const owner = entryOfCell(spec, row, language);
  return owner ? problems.filter(({ field }) => isSameOwner(field, owner)) : [];
}
