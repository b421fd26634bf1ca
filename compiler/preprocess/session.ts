import type { Span } from "../diagnostics/diagnostic";
import type { SourceFiles } from "../source/source-files";
import type { SourceLine } from "../source/source-line";
import type { Budget } from "./budget";
import { Conditionals } from "./conditionals";
import type { Evaluator } from "./expression/evaluator";
import type { Token, Warn } from "./expression/lexer";
import type { NumberedLine } from "./expression/values";
import type { Options } from "./options";
import { Output } from "./output";
import type { Reporter } from "./reporter";
import type { Scopes, Visibility } from "./scopes";
import type { ScriptFiles } from "./script-files";

export type OpenFile = { path: string; visibility: Visibility };

export type Subroutine = { kind: "subroutine"; name: Token; lines: NumberedLine[] };

/** One translation: that of the script, or that of a file which #file prepares. They share their variables. */
export type Unit = {
  options: Options;
  output: Output;
  conditionals: Conditionals;
  subroutines: Map<string, Subroutine>;
  /** Between #sub and #endsub. */
  recording?: Subroutine;
  /** The file being read, and those that include it, outermost first. */
  file: OpenFile;
  includers: OpenFile[];
  /** The start of a spanned line. */
  pending: NumberedLine[];
  counter: bigint;
};

/** All the state of one run. */
export type Session = {
  script: string;
  sources: SourceFiles;
  files: ScriptFiles;
  report: Reporter;
  warn: Warn;
  budget: Budget;
  scopes: Scopes;
  evaluator: Evaluator;
  /** Milliseconds since 1970. */
  now: number;
  main: Unit;
  unit: Unit;
  position: { file: string; number: number };
  /** The lines of the files read so far, which a loop may include again. */
  loaded: Map<string, { bytes: Uint8Array; lines: SourceLine[] }>;
  /** Lines that were passed on in spite of an error in them. */
  damaged: Span[];
  /** False once an error has left it open which lines belong to the script. */
  isComplete: boolean;
  /** Directives read further files through this, and so need not know the table that lists them. */
  readLines(file: string, lines: readonly SourceLine[]): void;
};

export function createUnit(path: string, options: Options, budget: Budget): Unit {
  return {
    options,
    output: new Output(budget),
    conditionals: new Conditionals(),
    subroutines: new Map(),
    file: { path, visibility: "public" },
    includers: [],
    pending: [],
    counter: 0n,
  };
}
