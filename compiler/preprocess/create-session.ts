import type { Problems } from "../diagnostics/problems";
import { ENGINE_PREFIX, splitPath } from "../host/paths";
import type { ScratchHost } from "../host/scratch-host";
import type { SourceFiles } from "../source/source-files";
import { Budget } from "./budget";
import { Evaluator } from "./expression/evaluator";
import type { Warn } from "./expression/lexer";
import { Cell, type Value } from "./expression/values";
import { findFunction } from "./functions";
import { readLines, runSubroutine } from "./lines";
import { initialOptions } from "./options";
import { COMPILER_VERSION, findPredefined } from "./predefined";
import { Reporter } from "./reporter";
import { Scopes } from "./scopes";
import { ScriptFiles } from "./script-files";
import { createUnit, type Session } from "./session";
import { explainUndeclared } from "./undeclared";

/** What the command line can tell the preprocessor. Paths are the host's. */
export type PreprocessorSettings = {
  /** As ISCC's /D: each value is text, and an empty one is void. */
  defines?: Readonly<Record<string, string>>;
  /** As /I: more folders to search for includes. */
  includePaths?: readonly string[];
  /** As /J: files to include before the script. */
  includeFiles?: readonly string[];
  /** Switches of ISCC as they are typed, such as `/$e+`, `/pb-`, `/{#<%` and `/}%>`. */
  preprocessorOptions?: readonly string[];
  /** The time of the build, in milliseconds since 1970. */
  now?: number;
};

export type PreprocessOptions = PreprocessorSettings & {
  host: ScratchHost;
  script: string;
  sources: SourceFiles;
  problems: Problems;
};

/** `file` is the one to translate: the script itself, or one of its language files. */
export function createSession(settings: PreprocessOptions, file: string): Session {
  const { host, script, sources, problems } = settings;
  const budget = new Budget();
  const scopes = new Scopes();
  const report = new Reporter(problems, { file, start: 0, end: 0 });
  const files = new ScriptFiles(host, splitPath(script).folder, budget, report);
  const includePath = [ENGINE_PREFIX, ...(settings.includePaths ?? [])].map((path) => files.display(path)).join(";");
  const main = createUnit(file, initialOptions(settings.preprocessorOptions ?? [], includePath), budget);
  const warn: Warn = (code, place, message) => report.warning(code, message, place);
  const evaluator = new Evaluator({
    budget,
    warn,
    find: (key) =>
      session.unit.subroutines.get(key) ??
      findPredefined(session, key) ??
      scopes.find(key) ??
      findFunction(session, key) ??
      main.subroutines.get(key),
    undeclared: (name, locals) => explainUndeclared(session, name, locals),
    runSubroutine: (lines, actuals) => runSubroutine(session, lines, actuals),
  });
  const session: Session = {
    script,
    sources,
    files,
    report,
    warn,
    budget,
    scopes,
    evaluator,
    main,
    unit: main,
    now: settings.now ?? Date.now(),
    position: { file, number: 0 },
    loaded: new Map(),
    damaged: [],
    isComplete: true,
    readLines: (file, lines) => readLines(session, file, lines),
  };

  const define = (name: string, value: Value): void =>
    scopes.define(name, "public", { kind: "variable", cell: new Cell(value) });
  define("SourcePath", files.display(files.folder).replace(/\\?$/, "\\"));
  define("CompilerPath", files.display(ENGINE_PREFIX));
  define("Ver", COMPILER_VERSION);
  define("ISPPCC_INVOKED", null);
  for (const [name, value] of Object.entries(settings.defines ?? {})) define(value ? name : name.trim(), value || null);
  return session;
}
