import { closeSync, openSync, readSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { HostError } from "@/compiler/host/host";

/** What the system says of a failed call, without the path in it. Undefined for other errors. */
export function systemReason(error: unknown): string | undefined {
  const errno = error instanceof Error && "errno" in error ? Number(error.errno) : 0;
  return getSystemErrorMap().get(errno)?.[1];
}

/** Runs file system calls. A failure names `shownPath`, since the path on disk may be the server's own business. */
export function onDisk<T>(shownPath: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const reason = systemReason(error);
    throw reason ? new HostError(`"${shownPath}" cannot be read: ${reason}.`) : error;
  }
}

export function readRange(diskPath: string, offset: number, length: number): Uint8Array {
  const file = openSync(diskPath, "r");
  try {
    const bytes = Buffer.allocUnsafe(length);
    let filled = 0;
    while (filled < length) {
      const count = readSync(file, bytes, filled, length - filled, offset + filled);
      if (count === 0) break;
      filled += count;
    }
    return bytes.subarray(0, filled);
  } finally {
    closeSync(file);
  }
}
