import { COMPONENTS } from "../engine/entry-sections";
import { OPTIONS, type Row } from "../engine/records";
import type { Phrase } from "../source/source-line";
import { readChoiceConditions } from "./conditions";
import type { Context } from "./context";
import { optionsOf, readEntries, spacedWords } from "./entry";
import { NameIndex } from "./name-index";
import { treeLevel } from "./tree-level";

export function readComponents(context: Context): void {
  const { components } = context.tables;
  const types = new NameIndex(context.tables.types);
  for (const entry of readEntries(context, COMPONENTS)) {
    const { values, flags, at } = entry;
    components.push({
      name: values.Name,
      description: values.Description,
      types: values.Types ? readTypeNames(context, at("Types"), types).join(",") : "",
      extraDiskSpace: values.ExtraDiskSpaceRequired ?? 0,
      level: treeLevel(context, at("Name"), components),
      used: flags.has("checkablealone"),
      ...readChoiceConditions(context, entry),
      options: optionsOf(OPTIONS.component, flags),
      size: 0,
    });
  }
  context.named.component = new NameIndex(components);
}

function readTypeNames({ problems }: Context, written: Phrase, types: NameIndex<Row<"types">>): string[] {
  return spacedWords(written).flatMap((word) => {
    const [type] = types.find(word.text);
    if (!type) problems.unknown("unknown-type", word, `There is no setup type "${word.text}".`, types.suggestions());
    return type?.name ?? [];
  });
}
