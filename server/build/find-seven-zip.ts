import { accessSync, chmodSync, constants, copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { isAbsolute, join } from "node:path";
import { HostError } from "@/compiler/host/host";
import { findAllOnPath, outputOf, PACKAGED } from "../machine-programs";

/** Versions differ in the bytes that they make. */
export type SevenZip = { program: string; version: string };

const NAMES = ["7zz", "7za", "7z"];
/** That of the packaged copy for Linux. */
const OLDEST_VERSION = 16;

let found: SevenZip | undefined;

/** The one that SETUPSMITH_7ZIP names, or else the machine's own, or else the packaged one. */
export function findSevenZip(): SevenZip {
  found ??= chooseSevenZip(process.env.SETUPSMITH_7ZIP);
  return found;
}

export function chooseSevenZip(setting: string | undefined): SevenZip {
  if (setting && setting !== PACKAGED) {
    const named = isAbsolute(setting) && identify(setting);
    if (named) return named;
    throw new HostError(`SETUPSMITH_7ZIP must be "${PACKAGED}", or the full path of 7-Zip ${OLDEST_VERSION} or later.`);
  }
  for (const program of setting ? [] : NAMES.flatMap(findAllOnPath)) {
    const own = identify(program);
    if (own) return own;
  }
  const packaged = identify(packagedProgram());
  if (packaged) return packaged;
  throw new HostError("The packaged 7-Zip does not run on this machine. Install 7-Zip, or name it in SETUPSMITH_7ZIP.");
}

function identify(program: string): SevenZip | undefined {
  const version = /^7-Zip .*?(\d+\.\d+)/m.exec(outputOf(program, []))?.[1];
  return version && Number(version) >= OLDEST_VERSION ? { program, version } : undefined;
}

/** The npm package ships 7-Zip without its executable bit. Where that cannot be set, a private copy runs. */
function packagedProgram(): string {
  const { path7za }: { path7za: string } = createRequire(import.meta.url)("7zip-bin");
  if (succeeds(() => accessSync(path7za, constants.X_OK)) || succeeds(() => chmodSync(path7za, 0o755))) return path7za;
  const folder = mkdtempSync(join(tmpdir(), "setupsmith-7za-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const copy = join(folder, "7za");
  copyFileSync(path7za, copy);
  chmodSync(copy, 0o700);
  return copy;
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
