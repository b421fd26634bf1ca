import { mkdtempSync } from "node:fs";
import path from "node:path";
import { buildProjectFolder } from "@/server/project-build/project-folder";
import type { Spec } from "@/spec";
import { writeFolder } from "./folders";

/**
 * Builds a spec in a new folder under `parent` and gives the installer's path. `files` are named as in a project
 * folder, such as `files/docs/a.txt` or `assets/logo.png`; `files/tool.exe` is always there. It throws on any problem
 * but those whose codes are `expected`.
 */
export async function buildSpec(
  parent: string,
  spec: Spec,
  files: Record<string, string | Uint8Array> = {},
  expected: readonly string[] = [],
): Promise<string> {
  const content = { "setupsmith.json": JSON.stringify(spec, null, 2), "files/tool.exe": "program", ...files };
  const folder = writeFolder(mkdtempSync(path.join(parent, "project-")), content);
  const { ok, problems, outputPath } = await buildProjectFolder({ folder, outputPath: path.join(folder, "setup.exe") });
  const unexpected = problems.filter(({ code }) => !ok || !expected.includes(code));
  if (unexpected.length > 0) throw new Error(unexpected.map(({ code, message }) => `${code}: ${message}`).join("\n"));
  return outputPath;
}
