import type { ScriptSection } from "../../emit/statement";
import { initialValues, type Values } from "../../kinds/fields";
import type { Entry } from "../../kinds/kind";
import { entryKindOf } from "../../parts";
import { LISTS, membersOf, tableOf } from "../../written/entry-tables";
import type { MoreParameter, ScriptFields, Spelling } from "../../written/script-fields";
import type { ImportEntry, MappedEntry, MappingContext } from "../mapping";
import { emittedLine } from "./emitted-line";
import { readDeletion, readFile, readFolder } from "./read-files";
import { readGate } from "./read-gate";
import { readLanguage } from "./read-language";
import { readComponent, readTask, readType } from "./read-options";
import { readRunStep, readShortcut } from "./read-programs";
import { readIniValue, readRegistryValue } from "./read-settings";
import { isSameParameter, tellingFlags } from "./same-meaning";
import { type Reader, type Reading, WrittenLine } from "./written-line";

const READERS: Partial<Record<ScriptSection, Reader>> = {
  Languages: readLanguage,
  Types: readType,
  Components: readComponent,
  Tasks: readTask,
  Dirs: readFolder,
  Files: readFile,
  Icons: readShortcut,
  INI: readIniValue,
  Registry: readRegistryValue,
  Run: readRunStep,
  UninstallRun: readRunStep,
  InstallDelete: readDeletion,
  UninstallDelete: readDeletion,
};

type Fitted = MappedEntry & { entry: Entry & ScriptFields };

/** A value that its field cannot hold is left out, and so becomes a further parameter. */
function entryOf(line: WrittenLine, { list, values }: Reading, id: string, { spec }: MappingContext): Fitted["entry"] {
  const { fields } = entryKindOf(list);
  const read = Object.entries({ ...values, ...readGate(line, fields, spec) });
  const held = read.filter(([name, value]) => value !== undefined && fields[name]?.schema.safeParse(value).success);
  return { ...initialValues(fields), ...(Object.fromEntries(held) as Values), asWritten: true, id } as Fitted["entry"];
}

/** What to add to `emitted` for it to say all that the line says. */
function furtherValue(line: WrittenLine, name: string, emitted: string | undefined): string {
  const separator = LISTS[name];
  if (emitted === undefined) return line.text(name);
  const known = separator ? membersOf(emitted.toLowerCase(), separator) : [];
  const rest = separator ? membersOf(line.filled(name), separator) : [];
  return name === "Excludes" ? "" : rest.filter((member) => !known.includes(member.toLowerCase())).join(separator);
}

/** Maps a line, sees what the entry would print, and puts the difference into its Script fields. */
function fit(line: WrittenLine, reading: Reading, id: string, context: MappingContext): Fitted | undefined {
  const { list, paths = {} } = reading;
  const print = (entry: Entry): Map<string, string> | undefined => emittedLine(line.table.name, list, entry, context);
  const wanted = (name: string): string | undefined => paths[name] ?? line.parameters.get(name)?.filled;
  const differences = (printed: Map<string, string>): string[] =>
    [...new Set([...line.parameters.keys(), ...printed.keys()])].filter(
      (name) => name !== "Flags" && !isSameParameter(line, name, printed.get(name), wanted(name)),
    );

  const bare = entryOf(line, reading, id, context);
  const first = print(bare);
  if (!first) return undefined;
  const [flags, printedFlags] = [tellingFlags(line), membersOf(first.get("Flags") ?? "")];
  if (printedFlags.some((flag) => !line.has(flag))) return undefined;
  const moreFlags = flags.filter((flag) => !printedFlags.includes(flag)).join(" ");
  const unsaid = differences(first);
  if (unsaid.length === 0) return { list, entry: { ...bare, moreFlags } };

  const moreParameters = unsaid.flatMap((name): MoreParameter[] => {
    const value = furtherValue(line, name, first.get(name));
    return value === "" ? [] : [{ id: name, type: "parameter", name, value }];
  });
  const second = print({ ...bare, moreParameters });
  if (!second) return undefined;
  const spellings = differences(second).map(
    (name): Spelling => ({
      id: name,
      type: "spelling",
      name,
      usual: second.get(name) ?? "",
      written: wanted(name) ?? "",
    }),
  );
  // A path is printed from where the project keeps the file, which a spelling would not follow.
  const isLost = ({ name, written }: Spelling): boolean =>
    name in paths || (written === "" && line.table.parameters[name]?.required === true);
  const entry = { ...bare, moreFlags, moreParameters, spellings };
  const last = spellings.length > 0 ? print(entry) : second;
  return last && differences(last).length === 0 && !spellings.some(isLost) ? { list, entry } : undefined;
}

export const importEntry: ImportEntry = (section, parameters, context) => {
  const [table, read] = [tableOf(section), READERS[section]];
  const line = table && WrittenLine.read(table, parameters);
  const reading = line && read?.(line, context);
  if (!line || !reading) return undefined;
  const id = context.newId(reading.list);
  const fitted = fit(line, reading, id, context);
  if (!line.hasVariables || fitted?.entry.spellings.length === 0) return fitted;

  // A field may fill a variable in otherwise than the preprocessor does, as when it holds a constant.
  const filled = line.withoutVariables();
  const again = read?.(filled, context);
  const plain = again && fit(filled, again, id, context);
  return plain && (!fitted || plain.entry.spellings.length < fitted.entry.spellings.length) ? plain : fitted;
};
