import { expect } from "vitest";
import { compile } from "@/compiler/compile";
import { locate } from "@/compiler/diagnostics/locate";
import type { CompilerHost } from "@/compiler/host/host";
import { createTreeHost, memoryFile, withEngine } from "@/compiler/host/tree-host";
import { encodeSetupData } from "@/compiler/link/setup-data";
import { engine } from "@/compiler/testing/compile-text";
import { checkSpec, emitScript, encodeScript, type Spec, type SpecProblem } from "..";
import type { PayloadListing } from "../payload";
import { withComputedValues } from "../variables/computed-values";
import { type ImportedScript, type ImportResult, importScript, type TakenFile } from "./import-script";

export type Files = Record<string, string | Uint8Array>;

export type Defines = Record<string, string>;

/** A project in memory. */
export type Project = { spec: Spec; files: Files; assets: Files };

export const SCRIPT = "installer/app.iss";

export const SETUP = "[Setup]\nAppName=Demo\nAppVersion=1\nDefaultDirName={autopf}\\Demo\n";

function hostOf(files: Files): CompilerHost {
  return withEngine(createTreeHost(Object.entries(files).map(([path, content]) => memoryFile(path, content))), engine);
}

export function listingOf(files: Files): PayloadListing {
  return { files: Object.entries(files).map(([path, { length }]) => ({ path, size: length })), emptyFolders: [] };
}

/** The installer's tables as it stores them and the packed files' contents, or else the errors. */
export function compiled(files: Files, script = SCRIPT, defines?: Defines): { tables?: unknown; errors: string[] } {
  const { model, host, diagnostics, sources } = compile({ host: hostOf(files), script, defines });
  const errors = locate(diagnostics, sources).flatMap(({ severity, message }) => (severity === "error" ? message : []));
  if (!model) return { errors };
  const data = encodeSetupData(model, { large: model.wizardImages ?? [], small: model.wizardSmallImages ?? [] });
  const packed = model.storedFiles.map(({ path, size }) => host.read(path, 0, size));
  return { errors, tables: [data, ...packed].map((bytes) => new TextDecoder("latin1").decode(bytes)) };
}

export function tryImport(script: string | Uint8Array, files: Files = {}, defines?: Defines): ImportResult {
  return importScript({ host: hostOf({ ...files, [SCRIPT]: script }), script: SCRIPT, defines });
}

export function imported(
  script: string | Uint8Array,
  files: Files = {},
  defines?: Defines,
): Project & Pick<ImportedScript, "report"> {
  const result = tryImport(script, files, defines);
  if (!result.ok) throw new Error(result.problems[0]?.message);
  const all = Object.entries({ ...files, [SCRIPT]: script });
  const byKey = new Map(all.map(([path, content]) => [path.toLowerCase(), content]));
  const contents = (taken: TakenFile[]): Files =>
    Object.fromEntries(taken.map(({ path, from, text }) => [path, text ?? byKey.get(from.toLowerCase()) ?? ""]));
  return { spec: result.spec, report: result.report, files: contents(result.files), assets: contents(result.assets) };
}

export function problemsOf({ spec, files, assets }: Project): SpecProblem[] {
  return checkSpec(spec, { payload: listingOf(files), assets: Object.keys(assets) });
}

export function scriptOf({ spec, files }: Project): string {
  return emitScript(spec, listingOf(files)).text.replaceAll("\r\n", "\n");
}

/** Takes a build's steps. `defines` override variables. */
export function built(project: Project, defines?: Defines): ReturnType<typeof compiled> {
  const [payload, target] = [listingOf(project.files), { defines }];
  const files = Object.fromEntries(Object.entries(project.files).map(([path, content]) => [`files/${path}`, content]));
  const spec = withComputedValues(project.spec, { host: hostOf(files), payload, target });
  const errors = problemsOf({ ...project, spec }).filter(({ severity }) => severity === "error");
  if (errors.length > 0) return { errors: errors.map(({ message }) => message) };
  const script = emitScript(spec, payload, target);
  for (const { statement } of script.assets)
    files[statement.path.replaceAll("\\", "/")] = project.assets[statement.asset] ?? "";
  return compiled({ ...files, "setup.iss": encodeScript(script) }, "setup.iss");
}

/** Imports a script that compiles. Its project must build the same, and say so. */
export function importedExactly(
  script: string | Uint8Array,
  files: Files = {},
  defines?: Defines,
): ReturnType<typeof imported> {
  const direct = compiled({ ...files, [SCRIPT]: script }, SCRIPT, defines);
  expect(direct.errors).toEqual([]);
  const project = imported(script, files, defines);
  expect(built(project)).toEqual(direct);
  expect(project.report.isExact).toBe(true);
  return project;
}
