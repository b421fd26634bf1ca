import type { Span } from "../diagnostics/diagnostic";
import type { Place, Problems } from "../diagnostics/problems";
import { defaultsOf, SETUP_DIRECTIVES, type Settings } from "../engine/directives";
import { type Row, TABLE_NAMES } from "../engine/records";
import type { CompilerHost } from "../host/host";
import { resolvePath, splitPath } from "../host/paths";
import type { Language, SetupModel, SignTool, StoredFile } from "../model";
import type { PascalCompilation } from "../pascal";
import type { SourceFiles } from "../source/source-files";
import type { Phrase } from "../source/source-line";
import { NameIndex } from "./name-index";
import type { ArgumentType } from "./syntax/expression";
import type { Sections } from "./syntax/split-sections";

export type Environment = {
  host: CompilerHost;
  script: string;
  sources: SourceFiles;
  problems: Problems;
  canSign?: boolean;
};

/** A routine that [Code] must provide, with the prototype that its use calls for. */
export type CodeReference = { name: string; parameters: ArgumentType[]; result?: "Boolean" | "String"; span: Span };

/** What the section readers share while they fill the model. */
export type Context = Environment & {
  sections: Sections;
  settings: Settings;
  /** The value of each [Setup] directive that the script has, as it is written. */
  written: Partial<Record<keyof Settings, Phrase>>;
  languages: Language[];
  tables: SetupModel["tables"];
  storedFiles: StoredFile[];
  signTools: SignTool[];
  /** What later entries can name. */
  named: {
    language: NameIndex<Language>;
    component: NameIndex<Row<"components">>;
    task: NameIndex<Row<"tasks">>;
  };
  permissionIndexes: Map<string, number>;
  /** In the official compiler's order, which decides that of built-in functions in the bytecode. */
  codeReferences: CodeReference[];
  /** The trees of [Code], once it is read. */
  pascal?: PascalCompilation;
  /** The names in {cm:...} constants. */
  messageReferences: Phrase[];
  /** Uses of folders and keys that belong to one user. */
  userAreas: Phrase[];
};

export function createContext(environment: Environment, sections: Sections): Context {
  const emptyTables = TABLE_NAMES.filter((name) => name !== "languages").map((name) => [name, []]);
  return {
    ...environment,
    sections,
    settings: defaultsOf(SETUP_DIRECTIVES),
    written: {},
    languages: [],
    tables: Object.fromEntries(emptyTables),
    storedFiles: [],
    signTools: [],
    named: { language: new NameIndex(), component: new NameIndex(), task: new NameIndex() },
    permissionIndexes: new Map(),
    codeReferences: [],
    messageReferences: [],
    userAreas: [],
  };
}

/** The host's path for a file that the script names. A host has no Documents folder for `userdocs:` to stand for. */
export function sourcePath({ script, settings }: Context, path: string): string {
  const resolve = (folder: string, name: string): string =>
    name.startsWith("userdocs:")
      ? resolvePath(splitPath(script).folder, `./${name.slice(9)}`)
      : resolvePath(folder, name);
  return resolve(resolve(splitPath(script).folder, settings.SourceDir), path);
}

/** Where to report a problem with a directive: at its value, or else at the [Setup] tag. */
export function placeOf(context: Context, directive?: keyof Settings): Place {
  const written = directive && context.written[directive];
  return written ?? context.sections.tag("Setup") ?? { file: context.script, start: 0, end: 0 };
}
