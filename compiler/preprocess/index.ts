import type { Span } from "../diagnostics/diagnostic";
import type { Place, Problems } from "../diagnostics/problems";
import type { CompilerHost } from "../host/host";
import { ScratchHost } from "../host/scratch-host";
import type { SourceFiles } from "../source/source-files";
import { phraseOf, type SourceLine, sliceLine } from "../source/source-line";
import { includeBuiltins } from "./builtins-file";
import { createSession, type PreprocessOptions } from "./create-session";
import { asFatal, findInclude, includeFile } from "./directives/include";
import { Failure } from "./failure";
import { type LoadLines, preprocessPlainly } from "./plain";
import type { Session } from "./session";

export type { PreprocessorSettings } from "./create-session";

export type Preprocessed = {
  /** Missing if errors leave it open what the script holds. */
  lines?: SourceLine[];
  /** Lines with an error, passed on with a stand-in value. What else seems wrong in them is not to be reported. */
  damaged: Span[];
  /** Files that the script wants deleted after the build. */
  toDelete: string[];
};

/** The settings of each compilation's main script, which its language files share. */
const scriptSettings = new WeakMap<SourceFiles, PreprocessOptions>();

/** Turns a script into the lines that the sections are read from. */
export function preprocess(options: PreprocessOptions): Preprocessed {
  const { script, sources } = options;
  const lines = sources.load(script, { file: script, start: 0, end: 0 });
  if (!lines) return { damaged: [], toDelete: [] };
  scriptSettings.set(sources, options);
  return runChosen("ispp", script, lines, options, (path, wantedAt) => sources.load(path, wantedAt));
}

/** Loads an .isl file. It gets the simple preprocessor unless its first line asks for the full one. */
export function preprocessLanguageFile(
  { host, sources, problems }: { host: CompilerHost; sources: SourceFiles; problems: Problems },
  path: string,
  wantedAt: Place,
  declaredEncoding?: (text: string) => string | undefined,
): SourceLine[] | undefined {
  const lines = sources.load(path, wantedAt, declaredEncoding);
  if (!lines) return undefined;
  const load: LoadLines = (included, at) =>
    sources.load(included, at, (text) => declaredEncoding?.(text) ?? declaredEncoding?.(sources.texts.get(path) ?? ""));
  const options = scriptSettings.get(sources) ?? {
    host: new ScratchHost(host, Date.now()),
    script: path,
    sources,
    problems,
  };
  return runChosen("builtin", path, lines, { ...options, problems }, load).lines;
}

function runChosen(
  usual: "ispp" | "builtin",
  path: string,
  written: SourceLine[],
  options: PreprocessOptions,
  load: LoadLines,
): Preprocessed {
  const [first] = written;
  const chosen = /^#preproc (ispp|builtin)$/.exec(first?.text.trim() ?? "")?.[1];
  const lines = first && chosen ? written.with(0, sliceLine(first, 0, 0)) : written;
  if ((chosen ?? usual) === "builtin")
    return { lines: preprocessPlainly(path, lines, load, options.problems), damaged: [], toDelete: [] };
  const session = createSession(options, path);
  try {
    translate(session, lines, options.includeFiles ?? []);
  } catch (error) {
    session.report.failure(error);
    session.isComplete = false;
  }
  const { isComplete, main, damaged, files } = session;
  return { lines: isComplete ? main.output.lines : undefined, damaged, toDelete: [...files.toDelete] };
}

function translate(session: Session, lines: SourceLine[], includeFiles: readonly string[]): void {
  const { main, warn } = session;
  includeBuiltins(session);
  try {
    for (const name of includeFiles) includeFile(session, findInclude(session, name, false));
  } catch (error) {
    throw asFatal(error);
  }
  session.readLines(main.file.path, lines);
  const [unfinished] = main.pending;
  if (unfinished)
    warn("unfinished-line", phraseOf(unfinished.line), "No line follows to finish this one, so it is ignored.");
  if (main.recording)
    warn("unbalanced-subroutine", main.recording.name, "This #sub has no #endsub, so it hides the rest.");
  main.conditionals.checkClosed();
  if (!main.options.general.has("c"))
    throw new Failure("compilation-disabled", "The preprocessor's option c is off, so nothing is compiled.");
}
