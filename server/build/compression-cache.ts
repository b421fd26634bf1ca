import { createHash, randomUUID } from "node:crypto";
import { link, mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { blob, decode, encode, list, record } from "@/compiler/engine/codec";
import type { PackedCache } from "@/compiler/link/ports";

const DEFAULT_CACHE_BYTES = 2 * 2 ** 30;

const ENTRY_NAME = /(^|[\\/])[\da-f]{64}\.packed(-[\da-f-]+)?$/;
const CHECK_SIZE = 32;
/** An entry names its keys, so that one under a wrong name counts as damaged. */
const entryBody = record({ keys: list(blob), streams: list(blob) });

const digestOf = (data: string | Uint8Array): Buffer => createHash("sha256").update(data).digest();
const fileOf = (folder: string, key: Buffer): string => join(folder, `${key.toString("hex")}.packed`);

async function readEntry(folder: string, key: Buffer): Promise<Uint8Array[] | undefined> {
  const file = fileOf(folder, key);
  const entry = await readFile(file);
  const body = entry.subarray(CHECK_SIZE);
  if (!digestOf(body).equals(entry.subarray(0, CHECK_SIZE))) return undefined;
  const { keys, streams } = decode(entryBody, body);
  if (!keys.some((named) => key.equals(named))) return undefined;
  await utimes(file, new Date(), new Date()).catch(() => undefined);
  return streams;
}

async function writeEntry(folder: string, keys: Buffer[], streams: Uint8Array[]): Promise<void> {
  // Entries hold the payload unencrypted.
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const body = encode(entryBody, { keys, streams });
  let written: string | undefined;
  for (const file of keys.map((key) => fileOf(folder, key))) {
    const draft = `${file}-${randomUUID()}`;
    const write = (): Promise<void> => writeFile(draft, [digestOf(body), body], { mode: 0o600 });
    try {
      await (written ? link(written, draft).catch(write) : write());
      await rename(draft, file);
    } finally {
      await rm(draft, { force: true });
    }
    written = file;
  }
}

/** Removes the entries that were used longest ago, from the folder and those in it. Other files are left alone. */
export async function trimCache(folder: string, maxBytes: number, { recursive = false } = {}): Promise<void> {
  const files = (await readdir(folder, { recursive }))
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => join(folder, name));
  // Another build may be trimming too.
  const found = await Promise.all(
    files.map((file) =>
      stat(file).then(
        (stats) => [{ file, ...stats }],
        () => [],
      ),
    ),
  );
  let kept = 0;
  for (const { file, size, nlink } of found.flat().sort((a, b) => b.mtimeMs - a.mtimeMs)) {
    kept += size / Math.max(nlink, 1);
    if (kept > maxBytes) await rm(file, { force: true });
  }
}

/** A cache that is damaged, full or read-only only makes the build slower. Call `trim` when the build has ended. */
export function openCache(folder: string, maxBytes = DEFAULT_CACHE_BYTES): PackedCache & { trim(): Promise<void> } {
  const ignore = (): undefined => undefined;
  let addedBytes = 0;
  return {
    get: (key) => readEntry(folder, digestOf(key)).catch(ignore),
    async put(keys, streams) {
      addedBytes += streams.reduce((sum, { length }) => sum + length, 0);
      // A payload that is larger than the cache would only push out its own start.
      if (addedBytes <= maxBytes) await writeEntry(folder, keys.map(digestOf), streams).catch(ignore);
    },
    trim: async () => (addedBytes > 0 ? trimCache(folder, maxBytes).catch(ignore) : undefined),
  };
}
