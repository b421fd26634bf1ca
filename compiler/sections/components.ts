import { COMPONENTS } from "../engine/entry-sections";
import { OPTIONS } from "../engine/records";
import { type Phrase, wordsOf } from "../source/source-line";
import { readChoiceConditions } from "./conditions";
import type { Context } from "./context";
import { optionsOf, readEntries } from "./entry";
import { treeLevel } from "./tree-level";

export function readComponents(context: Context): void {
  const { components } = context.tables;
  for (const entry of readEntries(context, COMPONENTS)) {
    const { values, flags, at } = entry;
    components.push({
      name: values.Name,
      description: values.Description,
      types: values.Types ? readTypeNames(context, at("Types")).join(",") : "",
      extraDiskSpace: values.ExtraDiskSpaceRequired ?? 0,
      level: treeLevel(context, at("Name"), components),
      used: flags.has("checkablealone"),
      ...readChoiceConditions(context, entry),
      options: optionsOf(OPTIONS.component, flags),
      size: 0,
    });
  }
}

function readTypeNames({ tables, problems }: Context, written: Phrase): string[] {
  const known = tables.types.map(({ name }) => name);
  return wordsOf(written).flatMap((word) => {
    const name = known.find((candidate) => candidate.toLowerCase() === word.text.toLowerCase());
    if (!name) problems.unknown("unknown-type", word, `There is no setup type "${word.text}".`, known);
    return name ?? [];
  });
}
