import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { openWine } from "@/e2e/support/wine";
import { aptInstall } from "@/scripts/testing/apt";
import { findWine, isEmulated } from "@/scripts/testing/wine-setup";
import { packageRoot } from "@/server/startup/package-root";
import { residentBytes } from "@/server/worker/process-group";
import { formatProjectFile } from "@/spec";
import { type Changes, specWith } from "@/spec/testing";

/** Each run builds the `files` folder in a project folder. */
export type Run = { seconds: number; bytes: number };

const SAMPLE_MS = 250;
const PATIENCE_MS = 900_000;

async function timeProgram(project: string, program: string, args: string[]): Promise<Run & { peakMb: number }> {
  const start = performance.now();
  const child = spawn(program, args, {
    cwd: project,
    detached: true,
    stdio: ["ignore", "ignore", "inherit"],
    timeout: PATIENCE_MS,
  });
  let peak = 0;
  const sampling = setInterval(() => (peak = Math.max(peak, residentBytes(child.pid))), SAMPLE_MS);
  const [exitCode] = await once(child, "exit").finally(() => clearInterval(sampling));
  const seconds = (performance.now() - start) / 1000;
  if (exitCode !== 0) throw new Error(`${program} ended with ${exitCode}.`);
  return { seconds, bytes: statSync(path.join(project, "setup.exe")).size, peakMb: peak / 1e6 };
}

/** The command line, from its start to its exit. */
export function setupsmith(project: string, changes: Changes = {}): Promise<Run & { peakMb: number }> {
  const spec = specWith({ shortcuts: [], ...changes, product: { mainProgram: "", ...changes.product } });
  writeFileSync(path.join(project, "setupsmith.json"), formatProjectFile(spec));
  const cli = path.join(packageRoot(), "bin", "setupsmith.js");
  return timeProgram(project, process.execPath, [cli, "build", ".", "-o", "setup.exe", "--cache", "cache"]);
}

export function makensis(project: string): Promise<Run> {
  if (spawnSync("makensis", ["-VERSION"]).error) aptInstall("nsis");
  const script = [
    "Unicode true",
    "SetCompressor /SOLID lzma",
    "OutFile setup.exe",
    "Section",
    "File /r files/*",
    "SectionEnd",
  ];
  writeFileSync(path.join(project, "peer.nsi"), script.join("\n"));
  return timeProgram(project, "makensis", ["-V1", "peer.nsi"]);
}

/** Undefined where it would run under emulation, or not at all. */
export async function officialCompiler(project: string): Promise<Run | undefined> {
  if (!findWine() || isEmulated()) return undefined;
  const script = path.join(project, "peer.iss");
  writeFileSync(
    script,
    `[Setup]\nAppName=Tool\nAppVersion=1.2\nDefaultDirName={autopf}\\Tool\nCompression=lzma2/max\nSolidCompression=yes
OutputDir=.\nOutputBaseFilename=official\n[Files]\nSource: files\\*; DestDir: {app}; Flags: recursesubdirs ignoreversion`,
  );
  const wine = await openWine();
  try {
    await wine.run("cmd", ["/c", "exit"]); // Wine's own start is not the compiler's.
    const start = performance.now();
    const { exitCode, stderr } = await wine.iscc(script, ["/Q"], { timeoutMs: PATIENCE_MS });
    if (exitCode !== 0) throw new Error(`The official compiler failed: ${stderr}`);
    return { seconds: (performance.now() - start) / 1000, bytes: statSync(path.join(project, "official.exe")).size };
  } finally {
    await wine.close();
  }
}
