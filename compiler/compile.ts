import { type Diagnostic, hasErrors, type Span } from "./diagnostics/diagnostic";
import { Problems } from "./diagnostics/problems";
import type { CompilerHost } from "./host/host";
import { ScratchHost } from "./host/scratch-host";
import type { SetupModel } from "./model";
import type { PascalCompilation } from "./pascal";
import { type PreprocessorSettings, preprocess } from "./preprocess";
import { readScript } from "./sections";
import { findEncoding } from "./source/decode-text";
import { SourceFiles } from "./source/source-files";
import type { SourceLine } from "./source/source-line";

export type CompileOptions = PreprocessorSettings & {
  /** Must serve `compiler:Default.isl` too; see `withEngine`. */
  host: CompilerHost;
  /** The script's path in the host. */
  script: string;
  /** For source files that are not Unicode. */
  encoding?: string;
  /** Without it, a script that asks for a signature is refused. */
  canSign?: boolean;
};

export type Compilation = {
  /** Present if there are no errors. */
  model?: SetupModel;
  diagnostics: Diagnostic[];
  /** The text of every file that a span can point into. */
  sources: ReadonlyMap<string, string>;
  /** The script as the preprocessor left it, unless an error made that unknowable. */
  lines?: SourceLine[];
  /** The trees of [Code], also if it has errors. */
  pascal?: PascalCompilation;
  /** The host to link with. It also holds the files that the script made in memory. */
  host: CompilerHost;
  /** To call when the build is over. It deletes the files that the script gave to DeleteFile. */
  cleanUp(): void;
};

/** Checks a script and works out its model. It reads no payload, and runs in a browser as well. */
export function compile(options: CompileOptions): Compilation {
  const { script, canSign, encoding: encodingName, now = Date.now() } = options;
  const host = new ScratchHost(options.host, now);
  const problems = new Problems();
  const encoding = encodingName && findEncoding(encodingName);
  if (encodingName && !encoding) {
    const message = `"${encodingName}" is not a known encoding. Use a name such as windows-1251 or shift_jis.`;
    problems.error("unknown-encoding", { file: script, start: 0, end: 0 }, message);
  }
  const sources = new SourceFiles(host, problems, encoding);
  const { lines, damaged, toDelete } = preprocess({ ...options, now, host, sources, problems });
  const early = problems.all.length;
  const { model, pascal } = lines ? readScript({ host, script, sources, problems, canSign }, lines) : {};
  const diagnostics = problems.all.filter(({ span }, index) => index < early || !damaged.some(holds(span)));
  return {
    model: hasErrors(problems.all) ? undefined : model,
    diagnostics,
    sources: sources.texts,
    lines,
    pascal,
    host,
    cleanUp() {
      for (const path of toDelete) host.machine?.remove(path);
    },
  };
}

function holds({ file, start }: Span): (line: Span) => boolean {
  return (line) => line.file === file && line.start <= start && start <= line.end;
}
