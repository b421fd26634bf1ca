import { spawn } from "node:child_process";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { findSevenZip } from "./find-seven-zip";

/** 7-Zip ran, and did not accept its input or could not finish. */
export class SevenZipError extends Error {}

/** Runs 7-Zip, as a filter if there is input. The process ends when the caller stops reading. */
export async function* runSevenZip(
  args: string[],
  input: Iterable<Uint8Array> | undefined,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  signal?.throwIfAborted();
  const child = spawn(findSevenZip().program, [...args, ...(input ? ["-si"] : []), "-bso0", "-bsp0"], {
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
