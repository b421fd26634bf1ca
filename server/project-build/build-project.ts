import { type Diagnostic, hasErrors } from "@/compiler/diagnostics/diagnostic";
import type { CompilerHost } from "@/compiler/host/host";
import { checkSpec, type EmittedScript, emitScript, encodeScript, fieldAt, type Spec, type SpecProblem } from "@/spec";
import type { BuildTarget } from "@/spec/configurations/configure";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { buildInstaller } from "../build/build-installer";
import { checkScript } from "../build/check-script";
import { createMappedHost, type MappedFile } from "../build/mapped-host";
import { convertAssets } from "./convert-assets";

export type ProjectContent = {
  spec: Spec;
  target?: BuildTarget;
  files: { path: string; size: number; modified: number; diskPath: string }[];
  emptyFolders: string[];
  assets: { name: string; size: number; diskPath: string }[];
};

export type ProjectBuild = ProjectContent & {
  /** A function can choose the path from the name that the project gives its installer. */
  outputPath: string | ((fileName: string) => string);
  cacheFolder?: string;
  signal?: AbortSignal;
  onLog?: (line: string) => void;
  onProgress?: (progress: { doneBytes: number; totalBytes: number }) => void;
};

export type ProjectBuildResult = { ok: boolean; problems: SpecProblem[]; fileName: string };

type GeneratedFile = { path: string; size: number; modified: number; bytes: Uint8Array };

function generated(path: string, bytes: Uint8Array): GeneratedFile {
  return { path, size: bytes.length, modified: 0, bytes };
}

export type FileTree = { files: MappedFile[]; folders: string[] };

type Prepared = { problems: SpecProblem[]; compilable?: { script: EmittedScript; tree: FileTree; host: CompilerHost } };

/** The compiler sees the project's own files and nothing else. */
export async function prepare(project: ProjectContent): Promise<Prepared> {
  const { spec, target, files, emptyFolders, assets } = project;
  const payload = { files, emptyFolders };
  const problems = checkSpec(spec, { payload, assets: assets.map(({ name }) => name) }, target);
  if (hasErrors(problems)) return { problems };

  const script = emitScript(spec, payload, target);
  const converted = await convertAssets(script.assets, assets);
  if (converted.problems.length > 0) return { problems: [...converted.problems, ...problems] };
  const inPayload = (path: string): string => `${PROJECT_LAYOUT.payload}/${path}`;
  const tree = {
    files: [
      generated(PROJECT_LAYOUT.script, encodeScript(script)),
      ...converted.files.map(({ path, bytes }) => generated(path, bytes)),
      ...files.map((file) => ({ ...file, path: inPayload(file.path) })),
    ],
    folders: emptyFolders.map(inPayload),
  };
  return { problems, compilable: { script, tree, host: createMappedHost(tree) } };
}

function atFields(diagnostics: Diagnostic[], script: EmittedScript): SpecProblem[] {
  return diagnostics.map(({ severity, code, message, span }) => {
    const field = span.file.endsWith(PROJECT_LAYOUT.script) ? fieldAt(script, span.start) : undefined;
    return { severity, code, message, field };
  });
}

export async function checkProject(project: ProjectContent): Promise<SpecProblem[]> {
  const { problems, compilable } = await prepare(project);
  if (!compilable) return problems;
  const diagnostics = checkScript({ host: compilable.host, script: PROJECT_LAYOUT.script });
  return [...problems, ...atFields(diagnostics, compilable.script)];
}

/** Spec to script to installer. */
export async function buildProject(build: ProjectBuild): Promise<ProjectBuildResult> {
  const { outputPath, cacheFolder, onLog, onProgress, signal } = build;
  const { problems, compilable } = await prepare(build);
  if (!compilable) return { ok: false, problems, fileName: "" };
  const { ok, diagnostics, outputBaseName } = await buildInstaller({
    host: compilable.host,
    script: PROJECT_LAYOUT.script,
    outputPath: ({ settings }) =>
      typeof outputPath === "string" ? outputPath : outputPath(`${settings.OutputBaseFilename}.exe`),
    cacheFolder,
    onLog,
    onProgress,
    signal,
  });
  return {
    ok,
    problems: [...problems, ...atFields(diagnostics, compilable.script)],
    fileName: `${outputBaseName}.exe`,
  };
}
