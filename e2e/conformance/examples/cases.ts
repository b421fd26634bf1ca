import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Case } from "../support/case";

const folder = path.join(import.meta.dirname, "scripts");
const names = readdirSync(folder).sort();
const read = (name: string): Uint8Array => readFileSync(path.join(folder, name));
const files = Object.fromEntries(names.filter((name) => !name.endsWith(".iss")).map((name) => [name, read(name)]));

/** Small whole scripts, each about one feature or one common mistake. */
export const cases: Case[] = names
  .filter((name) => name.endsWith(".iss"))
  .map((name) => ({ name, script: read(name), files }));
