import type { DefineStatement } from "../emit/statement";
import { PROJECT_LAYOUT } from "../payload";
import { backslashed } from "../text/windows-path";
import { hidden, text, toggle, type ValuesOf } from "./fields";
import { error, type Kind } from "./kind";

export const importedFields = {
  active: hidden(toggle({ label: "The project was imported from a script" }, false)),
  scriptFolder: text({ label: "The script's folder", help: "Among your files. Script text has it as SourcePath." }),
  sourceFolder: text({ label: "Paths start in", help: "Among your files. Script text finds its sources from here." }),
};

export type Imported = ValuesOf<typeof importedFields>;

/** The preprocessor looks for files beside the generated script. This macro makes it look where the original did. */
export const IN_SCRIPT_FOLDER = "InScriptFolder";

const FULL_PATH = 'Path == "" || Pos(":", Path) > 0 || Pos(Copy(Path, 1, 1), "\\/") > 0 ? Path : SourcePath + Path';

/** A folder of the payload, from the generated script's folder. */
export function payloadFolder(folder: string): string {
  return backslashed([PROJECT_LAYOUT.payload, ...folder.split(/[\\/]/).filter(Boolean)].join("/"));
}

/** Those that `text` needs to find files as if it stood in `scriptFolder`. */
export function* folderDefines(scriptFolder: string, text: string): Generator<DefineStatement> {
  const mentions = (word: string): boolean => new RegExp(`\\b${word}\\b`, "i").test(text);
  const needsMacro = mentions(IN_SCRIPT_FOLDER);
  if (needsMacro || mentions("SourcePath")) {
    const expression = `AddBackslash(SourcePath) + "${payloadFolder(scriptFolder).replaceAll('"', "")}\\"`;
    yield { section: "Define", name: "SourcePath", expression };
  }
  if (needsMacro) yield { section: "Define", name: IN_SCRIPT_FOLDER, parameters: "str Path", expression: FULL_PATH };
}

/** What lets the paths in an imported script's text keep their meaning. */
export const imported: Kind<Imported> = {
  label: "Imported script",
  fields: importedFields,

  unused: ({ active }) => (active ? [] : ["scriptFolder", "sourceFolder"]),

  *check(item) {
    for (const field of ["scriptFolder", "sourceFolder"] as const) {
      if (/[:"*?<>|]|(^|[\\/])\.\.($|[\\/])/.test(item[field])) {
        yield error(field, "invalid-path", "Name a folder among your files, such as installer.");
      }
    }
  },

  *emit({ active, scriptFolder, sourceFolder }, { spec }) {
    if (!active) return;
    const texts = [...spec.scriptTexts, ...spec.code].map((entry) => entry.text);
    yield* folderDefines(scriptFolder, [...texts, ...spec.variables.map(({ expression }) => expression)].join("\n"));
    yield { section: "Setup", values: { SourceDir: [payloadFolder(sourceFolder), "sourceFolder"] } };
  },
};
