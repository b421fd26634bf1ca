import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compile } from "../compile";
import { createTreeHost, memoryFile, withEngine } from "../host/tree-host";
import type { SetupModel } from "../model";

type Files = Record<string, string | Uint8Array>;

const { resolve } = createRequire(import.meta.url);
export const engine = createTreeHost(
  ["Default.isl", "ISPPBuiltins.iss", "Languages/German.isl"].map((name) =>
    memoryFile(name, readFileSync(resolve(`innosetup/bin/${name}`))),
  ),
);

/** The least that a script needs. More directives, or other sections, can follow it. */
export const SETUP = "[Setup]\nAppName=Demo\nAppVersion=1\nDefaultDirName={autopf}\\Demo\nPrivilegesRequired=lowest\n";

/** Compiles from memory. A path that ends in a slash is a folder. */
export function compileText(
  script: string | Uint8Array,
  files: Files = {},
  encoding?: string,
): ReturnType<typeof compile> {
  const entries = Object.entries({ "setup.iss": script, ...files });
  const project = createTreeHost(
    entries.filter(([path]) => !path.endsWith("/")).map(([path, content]) => memoryFile(path, content)),
    Object.keys(files).filter((path) => path.endsWith("/")),
  );
  return compile({ host: withEngine(project, engine), script: "setup.iss", encoding });
}

export function modelOf(rest: string, files: Files = {}): SetupModel {
  const { model, diagnostics } = compileText(SETUP + rest, files);
  if (!model) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return model;
}

/** Each problem as its code, the text that it marks, and its fix if it has one. */
export function problemsOf(rest: string, files: Files = {}): string[] {
  const { diagnostics, sources } = compileText(SETUP + rest, files);
  return diagnostics.map(({ code, span, fix }) => {
    const marked = sources.get(span.file)?.slice(span.start, span.end);
    return `${code}: ${marked}${fix ? ` => ${fix.replacement}` : ""}`;
  });
}
