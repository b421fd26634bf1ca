import pMap from "p-map";
import type { ProgramFacts } from "./read-program";

type Candidate = { path: string; size: number };

const MAX_PROGRAMS_READ = 200;
const SIDE_PROGRAMS = [
  /unins|^unwise|setup|install(er)?(32|64)?$|update|squirrel|stackbuilder/i,
  /crash|bug_?report|createdump|helper|elevat|subprocess|vshost/i,
  /redist|^dotnet|^ndp\d/i,
  /(^|[-_. ])tests?([-_. ]|$)/i,
];
const SIDE_FOLDERS = [
  /(^|\/)(_?(common)?redist\w*|prereq\w*|jre[\d.-]*|jdk[\d.-]*|jbr|runtimes?)\//i,
  /(^|\/)(node_modules|plugins|resources|third_?party|vendor|tests?)\//i,
];
const ARCHITECTURE_POINTS = { x64: 2, x86: 1, arm64: 0 };

/** The program that people would start. `sourceName` is the name of the folder or zip that held the files. */
export async function pickMainProgram<File extends Candidate>(
  files: readonly File[],
  sourceName: string,
  readFacts: (file: File) => Promise<ProgramFacts | undefined>,
): Promise<File | undefined> {
  const shortlist = files
    .filter(({ path }) => /\.exe$/i.test(path))
    .map((file) => ({ file, score: scorePath(file.path, sourceName) }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_PROGRAMS_READ);
  const scored = await pMap(
    shortlist,
    async ({ file, score }) => ({ file, score: score + scoreFacts(file.path, await readFacts(file)) }),
    { concurrency: 8 },
  );
  return scored.sort((a, b) => b.score - a.score || b.file.size - a.file.size)[0]?.file;
}

export function programStem(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/\.\w+$/, "");
}

function scorePath(path: string, sourceName: string): number {
  const stem = programStem(path);
  const match = likeness(stem, sourceName);
  // "CrashPlan.exe" in the folder "CrashPlan" is no crash handler.
  const isSideProgram =
    SIDE_PROGRAMS.some((pattern) => pattern.test(stem)) && !letters(sourceName).startsWith(letters(stem));
  const isInSideFolder = SIDE_FOLDERS.some((pattern) => pattern.test(path));
  const depth = path.split("/").length - 1;
  return 30 * match - 15 * depth - (isSideProgram ? 150 : 0) - (isInSideFolder ? 60 : 0);
}

function scoreFacts(path: string, facts: ProgramFacts | undefined): number {
  if (!facts) return -300;
  return (
    (facts.hasWindows ? 40 : 0) +
    (facts.hasIcon ? 8 : 0) +
    20 * likeness(programStem(path), facts.name) +
    ARCHITECTURE_POINTS[facts.architecture]
  );
}

function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** From 0 to 1. */
function likeness(stem: string, name: string): number {
  const [a, b] = [letters(stem), letters(name)];
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (shorter === "" || !longer.includes(shorter)) return 0;
  // A few letters turn up in other names by chance, as "pg" does in "pg_ctl".
  if (shorter.length < 4 && shorter !== longer) return 0;
  return 0.5 + (0.5 * shorter.length) / longer.length;
}
