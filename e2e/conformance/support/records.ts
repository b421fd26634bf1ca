import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

/** What the official compiler made of a case: a digest, or the line at which it refused (0 for none). */
export type CaseRecord = { input: string; digest?: Record<string, string>; refusedAt?: number };

export type Records = Record<string, CaseRecord>;

const fileOf = (suiteFolder: string): string => path.join(suiteFolder, "recorded.json");

export function readRecords(suiteFolder: string): Records {
  return existsSync(fileOf(suiteFolder)) ? JSON.parse(readFileSync(fileOf(suiteFolder), "utf8")) : {};
}

export function writeRecords(suiteFolder: string, records: Records): void {
  const lines = Object.entries(records).map((entry) => entry.map((part) => JSON.stringify(part)).join(": "));
  writeFileSync(fileOf(suiteFolder), `{\n${lines.join(",\n")}\n}\n`);
}
