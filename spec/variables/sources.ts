import { lowerAscii } from "@/compiler/source/lower-ascii";
import { assetTitle } from "../assets";
import { callCode, parseCall } from "../conditions/function-call";
import type { Statement } from "../emit/statement";
import { type Code, identifier, pascal } from "../pascal/code";
import { jsonPlaceCode } from "../pascal/escaped-code";
import type { Trial } from "../trial/trial";
import { carried } from "../wizard/media";
import { askEnvironment, askFor, askIni, askRegistry } from "./expand-arguments";
import type { Source } from "./source-fields";
import { valueCode } from "./value-code";

type Expand = (template: string) => string;

/** One place to look a value up in. Both `code` and `find` give empty text when it has nothing. */
type SourceKind<S> = {
  /** What the author has yet to fill in. */
  missing(source: S): string | false;
  code(source: S): Code;
  find(source: S, trial: Trial, expand: Expand): string;
};

const REGISTRY: SourceKind<Omit<Extract<Source, { type: "registry" }>, "type">> = {
  missing: ({ key }) =>
    key === ""
      ? "Name the registry key."
      : /^(HK(LM|CU|CR|U|A|EY_\w+)(32|64)?)?\\/i.test(key) && "Write the key without its root, such as Software\\Acme.",
  code: ({ root, view, key, name }) =>
    pascal`SsSource_Registry(${identifier(root)}, ${view === "both" ? 0 : Number(view)}, ${valueCode(key)}, ${valueCode(name)})`,
  find({ root, view, key, name }, trial, expand) {
    if (view === "64" && trial.architecture === "x86") return "";
    const actual = root === "HKA" ? (trial.scope === "user" ? "HKCU" : "HKLM") : root;
    return askRegistry(trial, `${actual}${view === "both" ? "" : view}\\${expand(key)}`, expand(name));
  },
};

function programOf(command: string): string {
  const [whole = "", quoted] = /^"([^"]*)|^.*?\.exe(?=[ ,]|$)|^.*/i.exec(command.trim()) ?? [];
  return quoted ?? whole;
}

function bundled(file: string): ReturnType<typeof carried<"sources">> {
  return carried(file, { format: "original" }, "sources");
}

const SOURCES: { [Type in Source["type"]]: SourceKind<Extract<Source, { type: Type }>> } = {
  registry: REGISTRY,
  ini: {
    missing: ({ file, section, key }) => !(file && section && key) && "Name the INI file, its section and the key.",
    code: ({ file, section, key }) =>
      pascal`SsIniSource_Value(${valueCode(file)}, ${valueCode(section)}, ${valueCode(key)})`,
    find: ({ file, section, key }, trial, expand) => askIni(trial, expand(file), expand(section), expand(key)),
  },
  bundledIni: {
    missing: ({ file, section, key }) =>
      !(file && section && key) && "Add the INI file, and name its section and the key.",
    code: ({ file, section, key }) =>
      pascal`SsIniSource_Bundled(${bundled(file).name}, ${valueCode(section)}, ${valueCode(key)})`,
    find: ({ file, section, key }, trial, expand) => askIni(trial, assetTitle(file), expand(section), expand(key)),
  },
  json: {
    missing: ({ file, path }) => !(file && /[^/]/.test(path)) && "Name the JSON file and the place in it.",
    code: ({ file, path }) => pascal`SsJsonSource_Value(${valueCode(file)}, ${jsonPlaceCode(path, valueCode)})`,
    find: ({ file, path }, trial, expand) => askFor(trial, `${expand(path)} in ${expand(file)}`),
  },
  commandLine: {
    missing: REGISTRY.missing,
    code(source) {
      const program = pascal`SsProgramSource_Path(${REGISTRY.code(source)})`;
      return source.part === "program" ? program : pascal`ExtractFileDir(${program})`;
    },
    find(source, trial, expand) {
      const program = programOf(REGISTRY.find(source, trial, expand));
      return source.part === "program" ? program : program.replace(/[^\\]*$/, "").replace(/(?<!:)\\$/, "");
    },
  },
  browser: {
    missing: () => false,
    code: () => pascal`SsProgramSource_Browser`,
    find: (_source, trial) => askFor(trial, "Path of the default browser"),
  },
  environment: {
    missing: ({ name }) => name === "" && "Name the environment variable.",
    code: ({ name }) => pascal`GetEnv(${valueCode(name)})`,
    find: ({ name }, trial, expand) => askEnvironment(trial, expand(name)),
  },
  fileVersion: {
    missing: ({ file }) => file === "" && "Name the file whose version to read.",
    code: ({ file }) => pascal`SsSource_FileVersion(${valueCode(file)})`,
    find: ({ file }, trial, expand) => askFor(trial, `Version of ${expand(file)}`, `version ${expand(file)}`),
  },
  installedFolder: {
    missing: () => false,
    code: () => pascal`SsInstalled_Folder`,
    find: (_source, trial) => trial.installedVersion && askFor(trial, "Folder of the installed version"),
  },
  table: {
    missing({ key, rows }) {
      const keys = rows.map((row) => lowerAscii(row.key));
      const twice = rows.find((row, index) => keys.indexOf(lowerAscii(row.key)) < index);
      if (key === "") return "Say what to look up in the table.";
      return rows.length === 0 ? "Add a row to the table." : !!twice && `The table has two rows for "${twice.key}".`;
    },
    code: ({ key, rows }) =>
      pascal`SsSource_Table(${valueCode(key)}, ${rows.map((row) => row.key)}, ${rows.map((row) => valueCode(row.value))})`,
    find({ key, rows }, _trial, expand) {
      const wanted = lowerAscii(expand(key));
      return expand(rows.find((row) => lowerAscii(row.key) === wanted)?.value ?? "");
    },
  },
  function: {
    missing: ({ call }) => !parseCall(call) && "Name the function, with any texts, numbers, True or False in brackets.",
    code: ({ call }) => callCode(call) ?? pascal`''`,
    find: ({ call }, trial) =>
      trial.ask({
        key: `code:${call.trim().toLowerCase()}`,
        label: `What ${call.trim()} gives`,
        answer: "text",
        code: true,
      }),
  },
};

function kindOf(source: Source): SourceKind<Source> {
  return SOURCES[source.type] as SourceKind<Source>;
}

export function missingIn(source: Source): string | undefined {
  return kindOf(source).missing(source) || undefined;
}

export function sourceCode(source: Source): Code {
  const code = kindOf(source).code(source);
  const subfolder = "subfolder" in source ? source.subfolder : "";
  return subfolder === "" ? code : pascal`SsSource_Append(${code}, ${valueCode(subfolder)})`;
}

/** Packs what a source reads into Setup. */
export function sourceFiles(source: Source): Statement<"sources">[] {
  return source.type === "bundledIni" && source.file ? bundled(source.file).statements : [];
}

/** What `sourceCode` would give in the trial. */
export function sourceIn(trial: Trial, source: Source, expand: Expand): string {
  const found = kindOf(source).find(source, trial, expand);
  const subfolder = found && "subfolder" in source ? expand(source.subfolder).replace(/^\\+/, "") : "";
  return subfolder === "" ? found : `${found.replace(/[\\/]+$/, "")}\\${subfolder}`;
}
