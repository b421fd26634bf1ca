// `npm run conformance`: records the official compiler's results, and explains where ours differ.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import pMap from "p-map";
import { formatDiagnostic } from "@/compiler/diagnostics/locate";
import { FormatError } from "@/compiler/engine/codec";
import { disassemble } from "@/compiler/pascal/disassemble";
import { cacheFolder } from "../support/cache";
import { type Case, fingerprint } from "./support/case";
import { digest, toText } from "./support/content";
import { type OfficialResult, openOfficialCompiler } from "./support/official";
import { compileWithOurs } from "./support/ours";
import { type CaseRecord, readRecords, writeRecords } from "./support/records";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { all: { type: "boolean" }, explain: { type: "string" } },
});
const official = openOfficialCompiler();

function listing(bytecode: Uint8Array): string {
  try {
    return disassemble(bytecode);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return `${error.message}\n${Buffer.from(bytecode).toString("hex").replace(/.{32}/g, "$&\n")}\n`;
  }
}

function readable(name: string, part: unknown): string | Uint8Array {
  if (name === "bytecode" && part instanceof Uint8Array) return listing(part);
  return part instanceof Uint8Array ? part : toText(part);
}

async function explain(testCase: Case, theirs: OfficialResult): Promise<void> {
  const ours = await compileWithOurs(testCase);
  console.log(`${testCase.name}\n  official: ${"refusal" in theirs ? theirs.refusal : "builds"}`);
  console.log(`  ours: ${ours.errors.map(formatDiagnostic).join("\n    ") || "builds"}`);
  if (!("content" in theirs) || !ours.content) return;
  const folder = path.join(cacheFolder(), "differences", fingerprint(testCase));
  mkdirSync(folder, { recursive: true });
  for (const [name, part] of Object.entries(theirs.content)) {
    if (toText(part) === toText(ours.content[name])) continue;
    const file = path.join(folder, name);
    writeFileSync(`${file}.official`, readable(name, part));
    writeFileSync(`${file}.ours`, readable(name, ours.content[name]));
    console.log(`  ${name} differs: diff ${file}.official ${file}.ours`);
  }
}

async function record(testCase: Case, before: CaseRecord | undefined): Promise<CaseRecord> {
  const input = fingerprint(testCase);
  if (before?.input === input && !values.all) return before;
  const result = await official.compile(testCase, values.all);
  console.log(`${testCase.name}: ${"refusal" in result ? result.refusal.replace(/\s+/g, " ") : "builds"}`);
  return "content" in result ? { input, digest: digest(result.content) } : { input, refusedAt: result.line ?? 0 };
}

async function runSuite(folder: string): Promise<void> {
  const { cases }: { cases: Case[] } = await import(pathToFileURL(path.join(folder, "cases.ts")).href);
  const wanted = values.explain;
  if (wanted !== undefined) {
    for (const each of cases.filter(({ name }) => name.includes(wanted)))
      await explain(each, await official.compile(each));
    return;
  }
  const before = readRecords(folder);
  const entries = await pMap(cases, async (each) => [each.name, await record(each, before[each.name])], {
    concurrency: 2,
  });
  writeRecords(folder, Object.fromEntries(entries));
}

const folderOf = (suite: string): string => path.join(import.meta.dirname, suite);
const suites = readdirSync(import.meta.dirname).filter((name) => existsSync(path.join(folderOf(name), "cases.ts")));
try {
  for (const suite of positionals.length > 0 ? positionals : suites) await runSuite(folderOf(suite));
} finally {
  await official.close();
}
