import { readFile, rename, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Severity } from "@/compiler/diagnostics/diagnostic";
import { readSpec } from "@/server/project-build/open-folder";
import { applyEdits, formatProjectFile, type Spec } from "@/spec";
import { importReg } from "@/spec/import/reg/import-reg";
import { MAX_REG_BYTES, type RegNotice } from "@/spec/import/reg/reg-file";
import { summarizeEntries } from "@/spec/import/reg/summary";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { SCHEMA_FILE } from "@/spec/project-file/format-project-file";
import { formatJsonSchema } from "@/spec/project-file/json-schema";
import type { ImportFlags } from "./commands/import";
import { EXIT_FAILED, explainDiskFault, refuseCall } from "./exit";
import { projectFolderOf, readEncoding } from "./input";
import { printProblems } from "./print";

function tell(file: string, severity: Severity, code: string, fault: RegNotice & { column?: number }): void {
  printProblems([{ column: 1, ...fault, file, severity, code }]);
  if (severity === "error") process.exitCode = EXIT_FAILED;
}

async function save(folder: string, spec: Spec): Promise<void> {
  const specFile = join(folder, PROJECT_LAYOUT.spec);
  await writeFile(`${specFile}.new`, formatProjectFile(spec));
  await rename(`${specFile}.new`, specFile);
  await writeFile(join(folder, SCHEMA_FILE), formatJsonSchema());
}

/** Adds a .reg file to the registry of a project folder, or changes nothing. */
export async function runImportReg(file: string, flags: ImportFlags): Promise<void> {
  if (flags.define) refuseCall("A .reg file has no macros, so -D cannot be used with it.");
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile()) refuseCall(`"${file}" does not exist.`);
  if (found.size > MAX_REG_BYTES) refuseCall(`"${file}" is over the limit of 16 MiB.`);
  const encoding = readEncoding(flags.encoding);
  const folder = projectFolderOf(flags.output) ?? flags.output;
  const specFile = join(folder, PROJECT_LAYOUT.spec);
  const project = await readSpec(specFile);
  if (!project.ok) return tell(specFile, "error", "invalid-project", project);

  const result = importReg(await readFile(file).catch(explainDiskFault), project.spec, encoding);
  if (result.codePage && !encoding) {
    const message = `Text that is not Unicode was read as ${result.codePage}. If that is wrong, give --encoding.`;
    tell(file, "notice", "guessed-encoding", { line: 1, message });
  }
  if (!result.ok) return tell(file, "error", "invalid-reg", result);
  for (const notice of result.notices) tell(file, "notice", "reg-import", notice);
  await save(folder, applyEdits(project.spec, result.edits)).catch(explainDiskFault);
  console.log(`Imported ${summarizeEntries(result.entries)} into ${specFile}`);
}
