import { existsSync, statSync } from "node:fs";
import { locate } from "@/compiler/diagnostics/locate";
import { withEngine } from "@/compiler/host/tree-host";
import { createDiskHost } from "@/server/build/disk-host";
import { createEngineHost } from "@/server/build/engine-host";
import { writeImported } from "@/server/project-build/write-imported";
import { type ImportedScript, importScript } from "@/spec/import/import-script";
import { missingSources as missingIn } from "@/spec/import/resolve-sources";
import { PROJECT_LAYOUT } from "@/spec/payload";
import type { ImportFlags } from "./commands/import";
import { EXIT_FAILED, explainDiskFault, refuseCall } from "./exit";
import { readEncoding } from "./input";
import { requireFreshFolder } from "./output";
import { printable, printProblems } from "./print";

function* reportLines({ spec, report, ...payload }: ImportedScript): Generator<string> {
  const { became, entries, missingSources, notices } = report;
  const width = Math.max(...became.map(({ from }) => from.length));
  for (const { from, to, count } of became) yield `  ${from.padEnd(width)} ${String(count).padStart(5)}  ${to}`;
  if (entries.total > 0) yield `${entries.items} of ${entries.total} entries are designer items.`;
  if (missingSources.length > 0) yield "These sources were not found:";
  for (const source of missingSources) yield `  ${source}`;
  const wanted = missingSources.length > 0 ? missingIn(spec, payload) : [];
  if (wanted.length > 0) yield "The project looks for them in its own folder:";
  for (const path of wanted) yield `  ${PROJECT_LAYOUT.payload}/${path}`;
  for (const notice of notices) yield `notice: ${notice}`;
}

export async function runImport(input: string, { output, define, encoding }: ImportFlags): Promise<void> {
  if (!existsSync(input)) refuseCall(`"${input}" does not exist.`);
  if (!statSync(input).isFile()) refuseCall(`"${input}" is not a file. Name the .iss script.`);
  readEncoding(encoding);
  requireFreshFolder(output);

  const host = withEngine(createDiskHost(), createEngineHost());
  const result = importScript({ host, script: input, defines: define, encoding });
  if (!result.ok) {
    printProblems(locate(result.problems, result.sources));
    process.exitCode = EXIT_FAILED;
    return;
  }
  await writeImported(result, host, output).catch(explainDiskFault);
  console.log(printable([`Imported into ${output}`, ...reportLines(result)].join("\n")));
}
