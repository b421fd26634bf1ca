import { randomUUID } from "node:crypto";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { LinkError, type Output } from "@/compiler/link/ports";
import { systemReason } from "./read-range";

/** Fills a file beside `path`, and moves it there only once it is whole. */
export async function writeAtomically<T>(path: string, fill: (output: Output) => Promise<T>): Promise<T> {
  const explain = (error: unknown): never => {
    const reason = systemReason(error);
    throw reason ? new LinkError("cannot-write", `"${path}" cannot be written: ${reason}.`) : error;
  };
  const partial = join(dirname(path), `.setupsmith-${randomUUID()}.partial`);
  await mkdir(dirname(path), { recursive: true }).catch(explain);
  const file = await open(partial, "wx").catch(explain);
  try {
    const result = await fill({
      async write(data, position) {
        for (let at = 0; at < data.length; ) {
          at += (await file.write(data, at, data.length - at, position + at).catch(explain)).bytesWritten;
        }
      },
    });
    await file.close().catch(explain);
    await rename(partial, path).catch(explain);
    return result;
  } finally {
    await file.close();
    await rm(partial, { force: true });
  }
}
