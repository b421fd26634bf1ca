import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { type Case, QUICK_SETUP } from "../support/case";
import { BORDERLINE_PROGRAMS } from "./borderline";
import { conversionPrograms } from "./conversions";

const folder = path.join(import.meta.dirname, "programs");

/** Each packs many constructs that the official compiler accepts. One may go on with other sections. */
export const PROGRAMS: Record<string, string> = Object.fromEntries(
  readdirSync(folder)
    .sort()
    .map((name) => [path.parse(name).name, readFileSync(path.join(folder, name), "utf8").replaceAll("\r\n", "\n")]),
);

export const cases: Case[] = Object.entries({ ...PROGRAMS, ...conversionPrograms(), ...BORDERLINE_PROGRAMS }).map(
  ([name, code]) => ({ name, script: `${QUICK_SETUP}[Code]\n${code}` }),
);
