import { locate } from "@/compiler/diagnostics/locate";
import { withEngine } from "@/compiler/host/tree-host";
import { type ImportedScript, importScript } from "@/spec/import/import-script";
import type { PayloadFault } from "@/spec/payload-upload";
import { createEngineHost } from "../build/engine-host";
import { createMappedHost } from "../build/mapped-host";
import type { FileTree } from "../project-build/build-project";

export type ImportOrder = FileTree & { script: string };

export type ImportedFiles = ImportedScript | { ok: false; faults: PayloadFault[] };

const MAX_FAULTS = 20;

/** Imports a stranger's script, which sees these files and nothing else. Run it in a process of its own. */
export function importFiles({ script, ...tree }: ImportOrder): ImportedFiles {
  const result = importScript({ host: withEngine(createMappedHost(tree), createEngineHost()), script });
  if (result.ok) return result;
  const problems = locate(result.problems, result.sources).slice(0, MAX_FAULTS);
  return {
    ok: false,
    faults: problems.map(({ file, line, message }) => ({ path: `${file}, line ${line}`, cause: message })),
  };
}
