import { spawn } from "node:child_process";
import { accessSync, chmodSync, constants, copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";

/** 7-Zip ran, and did not accept its input or could not finish. */
export class SevenZipError extends Error {}

let executable: string | undefined;

/** The npm package ships 7-Zip without its executable bit. Where that cannot be set, a private copy runs. */
function findExecutable(): string {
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

/** Runs 7-Zip, as a filter if there is input. The process ends when the caller stops reading. */
export async function* runSevenZip(
  args: string[],
  input: Iterable<Uint8Array> | undefined,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  signal?.throwIfAborted();
  executable ??= findExecutable();
  const child = spawn(executable, [...args, ...(input ? ["-si"] : []), "-bso0", "-bsp0"], {
    signal,
    killSignal: "SIGKILL",
    windowsHide: true,
  });
  let complaint = "";
  child.stderr.on("data", (text: Buffer) => {
    complaint += text;
  });
  const failure = new Promise<Error | undefined>((resolve) => {
    child.once("error", resolve);
    child.once("close", (code, killedBy) =>
      resolve(code === 0 ? undefined : new SevenZipError(`7-Zip failed (${killedBy ?? code}). ${complaint.trim()}`)),
    );
  });
  // The pipe breaks when the process ends early, and then its exit status says why.
  pipeline(Readable.from(input ?? []), child.stdin).catch(() => undefined);
  try {
    yield* child.stdout;
    const error = await failure;
    if (error) throw error;
  } finally {
    child.kill("SIGKILL");
  }
}
