import { formatDiagnostic, locate } from "../diagnostics/locate";
import { Problems } from "../diagnostics/problems";
import type { CompilerHost } from "../host/host";
import { ScratchHost } from "../host/scratch-host";
import { createTreeHost, memoryFile, withEngine } from "../host/tree-host";
import { type PreprocessorSettings, preprocess } from "../preprocess";
import { SourceFiles } from "../source/source-files";
import { engine } from "./compile-text";

/** `text` is missing if the preprocessor gave up. Problems are as they are printed. */
export type Translation = { text?: string; codes: string[]; problems: string[] };

export function preprocessIn(project: CompilerHost, script: string, settings: PreprocessorSettings = {}): Translation {
  const host = new ScratchHost(withEngine(project, engine), 0);
  const problems = new Problems();
  const sources = new SourceFiles(host, problems);
  const { lines } = preprocess({ ...settings, host, script, sources, problems });
  return {
    text: lines?.map(({ text }) => text).join("\n"),
    codes: problems.all.map(({ code }) => code),
    problems: locate(problems.all, sources.texts).map(formatDiagnostic),
  };
}

export function preprocessText(
  script: string | Uint8Array,
  files: Record<string, string | Uint8Array> = {},
  settings: PreprocessorSettings = {},
): Translation {
  const entries = Object.entries({ ...files, "setup.iss": script }).filter(([path]) => !path.endsWith("/"));
  return preprocessIn(
    createTreeHost(entries.map(([path, content]) => memoryFile(path, content))),
    "setup.iss",
    settings,
  );
}
