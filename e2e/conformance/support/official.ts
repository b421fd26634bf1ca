import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { cached, cacheFolder } from "../../support/cache";
import { writeFolder } from "../../support/folders";
import { openWine, type Wine } from "../../support/wine";
import { type Case, FILE_TIME, filesOf, fingerprint } from "./case";
import { type Content, installerContent } from "./content";

/** A refusal has a line unless it concerns the whole script. */
export type OfficialResult = { content: Content } | { refusal: string; line?: number };

export type OfficialCompiler = {
  compile(testCase: Case, anew?: boolean): Promise<OfficialResult>;
  close(): Promise<void>;
};

const EXIT_REFUSED = 2;

async function run(wine: Wine, testCase: Case, folder: string): Promise<void> {
  const files = filesOf(testCase);
  const source = writeFolder(path.join(folder, "source"), files);
  for (const name of Object.keys(files)) utimesSync(path.join(source, name), FILE_TIME / 1000, FILE_TIME / 1000);
  const defines = Object.entries(testCase.defines ?? {}).map(([name, value]) => `/D${name}=${value}`);
  const switches = ["/Q", `/O${wine.windowsPath(folder)}`, ...defines];
  const { exitCode, stderr } = await wine.iscc(path.join(source, "setup.iss"), switches, { env: { TZ: "UTC" } });
  if (exitCode === EXIT_REFUSED) writeFileSync(path.join(folder, "refusal.txt"), stderr);
  else if (exitCode !== 0)
    throw new Error(`The official compiler ended with ${exitCode} on ${testCase.name}: ${stderr}`);
}

/** Runs the official compiler under Wine, which starts only for a case whose installer is not in the cache. */
export function openOfficialCompiler(): OfficialCompiler {
  let opening: Promise<Wine> | undefined;
  return {
    async compile(testCase, anew) {
      const name = `official-${fingerprint(testCase)}`;
      if (anew) rmSync(path.join(cacheFolder(), name), { recursive: true, force: true });
      const folder = await cached(name, async (draft) => {
        opening ??= openWine();
        await run(await opening, testCase, draft);
      });
      const refusalFile = path.join(folder, "refusal.txt");
      if (existsSync(refusalFile)) {
        const refusal = readFileSync(refusalFile, "utf8").trim();
        const line = /^Error on line (\d+)/m.exec(refusal)?.[1];
        return { refusal, line: line ? Number(line) : undefined };
      }
      const installer = readdirSync(folder).find((file) => file.endsWith(".exe")) ?? "";
      return { content: await installerContent(path.join(folder, installer), testCase.link, testCase.password) };
    },
    close: async () => (await opening)?.close(),
  };
}
