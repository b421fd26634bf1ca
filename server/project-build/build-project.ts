import { isDeepStrictEqual } from "node:util";
import { hasErrors } from "@/compiler/diagnostics/diagnostic";
import type { CompilerHost } from "@/compiler/host/host";
import { withEngine } from "@/compiler/host/tree-host";
import type { Progress } from "@/compiler/link/ports";
import { checkSpec, type EmittedScript, emitScript, encodeScript, type Spec, type SpecProblem } from "@/spec";
import type { BuildTarget } from "@/spec/configurations/configure";
import { problemsAtFields } from "@/spec/emit/problems-at-fields";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { withComputedValues } from "@/spec/variables/computed-values";
import { buildInstaller } from "../build/build-installer";
import { checkScript } from "../build/check-script";
import { createEngineHost } from "../build/engine-host";
import { createMappedHost, type MappedFile } from "../build/mapped-host";
import { asOf } from "../build/source-date";
import type { Signing } from "../signing/signer";
import { convertAssets } from "./convert-assets";

export type ProjectContent = {
  spec: Spec;
  target?: BuildTarget;
  /** Stands in for the clock. */
  now?: number;
  /** The same, and no file counts as newer. */
  sourceDate?: number;
  files: { path: string; size: number; modified: number; diskPath: string }[];
  emptyFolders: string[];
  assets: { name: string; size: number; diskPath: string }[];
};

export type ProjectBuild = ProjectContent & {
  /** A function can choose the path from the name that the project gives its installer. */
  outputPath: string | ((fileName: string) => string);
  cacheFolder?: string;
  cacheBytes?: number;
  encoderBytes?: number;
  signing?: Signing;
  signal?: AbortSignal;
  onLog?: (line: string) => void;
  onProgress?: (progress: Progress) => void;
};

export type ProjectBuildResult = { ok: boolean; problems: SpecProblem[]; fileName: string };

const NO_SIGNER: SpecProblem = {
  severity: "error",
  code: "cannot-sign",
  message: "This project is always signed, but the build has no key. Give it --sign-pfx or --sign-command.",
  field: { section: "install", name: "signing" },
};

type GeneratedFile = { path: string; size: number; modified: number; bytes: Uint8Array };

function generated(path: string, bytes: Uint8Array): GeneratedFile {
  return { path, size: bytes.length, modified: 0, bytes };
}

export type FileTree = { files: MappedFile[]; folders: string[] };

type Prepared = { problems: SpecProblem[]; compilable?: { script: EmittedScript; tree: FileTree; host: CompilerHost } };

/** The compiler sees the project's own files and nothing else. */
function projectTree({ files, emptyFolders }: ProjectContent, made: GeneratedFile[]): FileTree {
  const inPayload = (path: string): string => `${PROJECT_LAYOUT.payload}/${path}`;
  return {
    files: [...made, ...files.map((file) => ({ ...file, path: inPayload(file.path) }))],
    folders: emptyFolders.map(inPayload),
  };
}

/** The project's spec, with what its computed variables come to for these files. */
function currentSpec(project: ProjectContent): Spec {
  const { spec, target, files, emptyFolders, sourceDate, now } = project;
  if (!spec.variables.some(({ type }) => type === "expression")) return spec;
  const host = asOf(withEngine(createMappedHost(projectTree(project, [])), createEngineHost()), sourceDate);
  return withComputedValues(spec, { host, payload: { files, emptyFolders }, target, now: sourceDate ?? now });
}

export async function prepare(project: ProjectContent): Promise<Prepared> {
  const { target, files, emptyFolders, assets } = project;
  const [spec, payload] = [currentSpec(project), { files, emptyFolders }];
  const problems = checkSpec(spec, { payload, assets: assets.map(({ name }) => name) }, target);
  if (hasErrors(problems)) return { problems };

  const script = emitScript(spec, payload, target);
  const converted = await convertAssets(script.assets, assets);
  if (converted.problems.length > 0) return { problems: [...converted.problems, ...problems] };
  const tree = projectTree(project, [
    generated(PROJECT_LAYOUT.script, encodeScript(script)),
    ...converted.files.map(({ path, bytes }) => generated(path, bytes)),
  ]);
  return { problems, compilable: { script, tree, host: createMappedHost(tree) } };
}

/** The design's warning about HKCU has a fix, so the compiler's about the same field is left out. */
function together(ofDesign: SpecProblem[], ofScript: SpecProblem[]): SpecProblem[] {
  const isRepeat = ({ code, field }: SpecProblem): boolean =>
    code === "per-user-area" &&
    ofDesign.some((own) => own.code === "per-user-root" && isDeepStrictEqual(own.field, field));
  return [...ofDesign, ...ofScript.filter((problem) => !isRepeat(problem))];
}

export async function checkProject(project: ProjectContent): Promise<SpecProblem[]> {
  const { problems, compilable } = await prepare(project);
  if (!compilable) return problems;
  const diagnostics = checkScript({ host: compilable.host, script: PROJECT_LAYOUT.script });
  return together(problems, problemsAtFields(diagnostics, compilable.script));
}

/** Spec to script to installer. */
export async function buildProject(build: ProjectBuild): Promise<ProjectBuildResult> {
  const { outputPath, cacheFolder, cacheBytes, encoderBytes, now, sourceDate, onLog, onProgress, signal } = build;
  const { problems, compilable } = await prepare(build);
  if (!compilable) return { ok: false, problems, fileName: "" };
  if (build.spec.install.signing === "always" && !build.signing) {
    return { ok: false, problems: [NO_SIGNER, ...problems], fileName: "" };
  }
  const { ok, diagnostics, outputBaseName } = await buildInstaller({
    host: compilable.host,
    script: PROJECT_LAYOUT.script,
    outputPath: ({ settings }) =>
      typeof outputPath === "string" ? outputPath : outputPath(`${settings.OutputBaseFilename}.exe`),
    overrides: { outputEnabled: true }, // An imported script may say Output=no.
    cacheFolder,
    cacheBytes,
    encoderBytes,
    now,
    sourceDate,
    signing: build.signing,
    onLog,
    onProgress,
    signal,
  });
  return {
    ok,
    problems: together(problems, problemsAtFields(diagnostics, compilable.script)),
    fileName: `${outputBaseName}.exe`,
  };
}
