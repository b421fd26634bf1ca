import { type Diagnostic, hasErrors } from "./diagnostics/diagnostic";
import { Problems } from "./diagnostics/problems";
import type { CompilerHost } from "./host/host";
import type { SetupModel } from "./model";
import { preprocess } from "./preprocess";
import { readScript } from "./sections";
import { findEncoding } from "./source/decode-text";
import { SourceFiles } from "./source/source-files";

export type CompileOptions = {
  /** Must serve `compiler:Default.isl` too; see `withEngine`. */
  host: CompilerHost;
  /** The script's path in the host. */
  script: string;
  defines?: Readonly<Record<string, string>>;
  /** For source files that are not Unicode. */
  encoding?: string;
};

export type Compilation = {
  /** Present if there are no errors. */
  model?: SetupModel;
  diagnostics: Diagnostic[];
  /** The text of every file that a span can point into. */
  sources: ReadonlyMap<string, string>;
};

/** Checks a script and works out its model. It reads no payload, and runs in a browser as well. */
export function compile({ host, script, defines, encoding: encodingName }: CompileOptions): Compilation {
  const problems = new Problems();
  const encoding = encodingName && findEncoding(encodingName);
  if (encodingName && !encoding) {
    const message = `"${encodingName}" is not a known encoding. Use a name such as windows-1251 or shift_jis.`;
    problems.error("unknown-encoding", { file: script, start: 0, end: 0 }, message);
  }
  const sources = new SourceFiles(host, problems, encoding);
  const lines = preprocess({ script, sources, problems, defines });
  const model = lines && readScript({ host, script, sources, problems }, lines);
  return { model: hasErrors(problems.all) ? undefined : model, diagnostics: problems.all, sources: sources.texts };
}
