// Language files may use the preprocessor too, in a run of their own.
import { Problems } from "@/compiler/diagnostics/problems";
import type { CompilerHost } from "@/compiler/host/host";
import { ScratchHost } from "@/compiler/host/scratch-host";
import { preprocess, preprocessLanguageFile } from "@/compiler/preprocess";
import { SourceFiles } from "@/compiler/source/source-files";
import { quoteDefine } from "../emit/quote";
import { folderDefines } from "../kinds/imported";
import type { Gathered } from "./gather-files";
import type { TakenFile } from "./import-result";
import { movedExpressions } from "./relocate";
import type { Run } from "./stepper";

const FULL_PREPROCESSOR = "#preproc ispp";

function linesOf(host: CompilerHost, file: string, encoding?: string): string[] {
  const sources = new SourceFiles(host, new Problems(), encoding);
  return sources.load(file, { file, start: 0, end: 0 })?.map(({ text }) => text) ?? [];
}

/** Reads the files as a build does, so that a host that is watched sees what they include. */
export function visitMessageFiles(run: Run, files: readonly string[]): void {
  const including = files.filter((file) => linesOf(run.host, file, run.encoding).some((line) => /^\s*#/.test(line)));
  if (including.length === 0) return;
  const [host, problems] = [new ScratchHost(run.host, run.now), new Problems()];
  const reading = { host, problems, sources: new SourceFiles(host, problems, run.encoding) };
  preprocess({ ...run, ...reading });
  for (const file of including) preprocessLanguageFile(reading, file, { file, start: 0, end: 0 });
}

/** Such a file sees none of the project's defines, so it gets those that it had from outside. */
export function relocatedMessageFile(file: TakenFile, run: Run, gathered: Gathered): TakenFile {
  if (!gathered.messageFiles.includes(file.path)) return file;
  const [first, ...rest] = linesOf(run.host, file.from, run.encoding);
  if (first?.trim() !== FULL_PREPROCESSOR) return file;
  const body = rest.map((line) => movedExpressions(line, gathered, () => false)).join("\r\n");
  const given = Object.entries(run.defines ?? {}).map(([name, value]) => ({ name, value: value || undefined }));
  const defines = [...folderDefines(gathered.scriptFolder, body), ...given];
  const head = defines.map((define) => quoteDefine(define));
  const text = `\uFEFF${[FULL_PREPROCESSOR, ...head, body].join("\r\n")}`;
  return { ...file, text, size: new TextEncoder().encode(text).length };
}
