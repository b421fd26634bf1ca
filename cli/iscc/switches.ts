import { parseDefinition } from "../commands/input-options";

export type IsccCall = {
  /** `-` is standard input. */
  script?: string;
  quiet?: boolean;
  outputEnabled?: boolean;
  outputFolder?: string;
  outputBaseName?: string;
  defines: Record<string, string>;
  includePaths: string[];
  includeFiles: string[];
  preprocessorOptions: string[];
  signCommands?: Map<string, string>;
  allowExec?: boolean;
  encoding?: string;
};

export const USAGE = `Usage:  setupsmith iscc [options] scriptfile.iss
or to read from standard input:  setupsmith iscc [options] -
Options:
  /O+ /O-            Write the installer, or only compile
  /O<path>           Folder for the installer, in place of OutputDir
  /F<name>           Its name, in place of OutputBaseFilename
  /Q /Qp             Print errors only
  /D<name>[=<value>] Define a macro
  /I<paths>          Folders for #include, separated by semicolons
  /J<file>           Include this file first
  /$<letter>(+|-)    As #pragma option
  /P<letter>(+|-)    As #pragma parseroption
  /{#<text> /}<text> As #pragma inlinestart and inlineend
  /S<name>=<command> The command for SignTool=<name>. $f is the file, $p the parameters, $q a quote.
  /V<number>         Accepted, without effect
  --allow-exec       Let the preprocessor run programs
  --encoding=<name>  The encoding of scripts that are not Unicode`;

/** Returns false for a value that the switch cannot take. */
type Switch = (call: IsccCall, value: string, whole: string) => unknown;

const passToPreprocessor: Switch = (call, _value, whole) => call.preprocessorOptions.push(`/${whole.slice(1)}`);

/** By what follows the slash or dash. */
const SWITCHES: Record<string, Switch> = {
  q: (call) => Object.assign(call, { quiet: true }),
  o: (call, value) =>
    Object.assign(call, /^[+-]$/.test(value) ? { outputEnabled: value === "+" } : { outputFolder: value }),
  f: (call, value) => Object.assign(call, { outputBaseName: value || undefined }),
  s(call, value) {
    const at = value.indexOf("=");
    if (at < 0) return false;
    call.signCommands = new Map(call.signCommands).set(value.slice(0, at), value.slice(at + 1));
    return true;
  },
  d(call, value) {
    const definition = parseDefinition(value);
    return definition ? Object.assign(call.defines, definition) : false;
  },
  i: (call, value) => call.includePaths.push(...value.split(";").filter(Boolean)),
  j: (call, value) => call.includeFiles.push(value),
  v: () => true,
  $: passToPreprocessor,
  p: passToPreprocessor,
  "{#": passToPreprocessor,
  "}": passToPreprocessor,
  "-allow-exec": (call, value) => value === "" && Object.assign(call, { allowExec: true }),
  "-encoding=": (call, value) => Object.assign(call, { encoding: value }),
};

/** Gives the call, or what is wrong with it. `isFile` tells an absolute POSIX path from a switch. */
export function parseSwitches(words: string[], isFile: (path: string) => boolean): IsccCall | string {
  const call: IsccCall = { defines: {}, includePaths: [], includeFiles: [], preprocessorOptions: [] };
  for (const word of words) {
    const isPath = isFile(word) || /^\/[^j=][^=]*\/[^=]*\.iss$/i.test(word);
    if (isPath || !/^[/-]./.test(word)) {
      if (call.script !== undefined) return "You may not specify more than one script filename.";
      call.script = word;
      continue;
    }
    if (["/?", "-?", "-h", "--help"].includes(word)) return USAGE;
    if (word === "--encoding") return "Write the encoding as --encoding=<name>.";
    const [name, apply] = Object.entries(SWITCHES).find(([prefix]) => word.toLowerCase().startsWith(prefix, 1)) ?? [];
    if (!name || !apply) return `Unknown option: ${word}`;
    if (apply(call, word.slice(1 + name.length), word) === false) return `Invalid option: ${word}`;
  }
  return call;
}
