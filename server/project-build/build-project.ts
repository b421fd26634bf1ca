import { readFile } from "node:fs/promises";
import { hasErrors } from "@/compiler/diagnostics/diagnostic";
import { checkSpec, emitScript, encodeScript, fieldAt, type Spec, type SpecProblem } from "@/spec";
import { iconPath } from "@/spec/kinds/product";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { buildInstaller } from "../build/build-installer";
import { createMappedHost } from "../build/mapped-host";

export type ProjectBuild = {
  spec: Spec;
  files: { path: string; size: number; modified: number; diskPath: string }[];
  emptyFolders: string[];
  assets: { name: string; size: number; diskPath: string }[];
  /** A function can choose the path from the name that the project gives its installer. */
  outputPath: string | ((fileName: string) => string);
  signal?: AbortSignal;
  onLog?: (line: string) => void;
  onProgress?: (progress: { doneBytes: number; totalBytes: number }) => void;
};

export type ProjectBuildResult = { ok: boolean; problems: SpecProblem[]; fileName: string };

type GeneratedFile = { path: string; size: number; modified: number; bytes: Uint8Array };

function generated(path: string, bytes: Uint8Array): GeneratedFile {
  return { path, size: bytes.length, modified: 0, bytes };
}

async function loadIcon({ spec, assets }: ProjectBuild): Promise<GeneratedFile[]> {
  const asset = assets.find(({ name }) => name === spec.product.icon);
  if (!asset) return [];
  const path = iconPath(asset.name);
  const bytes = await readFile(asset.diskPath);
  if (path.endsWith(`/${asset.name}`)) return [generated(path, bytes)];
  // The image library takes long to load, and only project folders hold images that are not icons yet.
  const { toIcon } = await import("../images/to-icon");
  return [generated(path, await toIcon(bytes))];
}

/** Spec to script to installer. The compiler sees the project's own files and nothing else. */
export async function buildProject(build: ProjectBuild): Promise<ProjectBuildResult> {
  const { spec, files, emptyFolders, assets, outputPath, onLog, onProgress, signal } = build;
  const payload = { files, emptyFolders };
  const problems = checkSpec(spec, { payload, assets: assets.map(({ name }) => name) });
  if (hasErrors(problems)) return { ok: false, problems, fileName: "" };

  const script = emitScript(spec, payload);
  const inPayload = (path: string): string => `${PROJECT_LAYOUT.payload}/${path}`;
  const icon = await loadIcon(build).catch((error: Error) => error);
  if (icon instanceof Error) {
    const field = { section: "product", name: "icon" } as const;
    return {
      ok: false,
      problems: [{ severity: "error", code: "invalid-icon", message: icon.message, field }],
      fileName: "",
    };
  }
  const host = createMappedHost({
    files: [
      generated(PROJECT_LAYOUT.script, encodeScript(script)),
      ...icon,
      ...files.map((file) => ({ ...file, path: inPayload(file.path) })),
    ],
    folders: emptyFolders.map(inPayload),
  });
  const result = await buildInstaller({
    host,
    script: PROJECT_LAYOUT.script,
    outputPath: ({ settings }) =>
      typeof outputPath === "string" ? outputPath : outputPath(`${settings.OutputBaseFilename}.exe`),
    onLog,
    onProgress,
    signal,
  });

  for (const { severity, code, message, span } of result.diagnostics) {
    const field = span.file.endsWith(PROJECT_LAYOUT.script) ? fieldAt(script, span.start) : undefined;
    problems.push({ severity, code, message, field });
  }
  return { ok: result.ok, problems, fileName: `${result.outputBaseName}.exe` };
}
