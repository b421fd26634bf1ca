import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Compressor } from "@/compiler/link/ports";

/** Smaller items are quicker to compress than to look up. */
const MIN_ITEM_BYTES = 64 * 1024;
const MAX_CACHE_BYTES = 2 * 2 ** 30;
const ENTRY_NAME = /^[\da-f]{64}\.packed/;
const CHECK_SIZE = 32;

/** Covers the key too, so that an entry under a wrong name counts as damaged. */
const checkOf = (key: string, packed: Uint8Array): Buffer => createHash("sha256").update(key).update(packed).digest();

async function readEntry(folder: string, key: string): Promise<Uint8Array | undefined> {
  const file = join(folder, `${key}.packed`);
  const entry = await readFile(file);
  const packed = entry.subarray(CHECK_SIZE);
  if (!checkOf(key, packed).equals(entry.subarray(0, CHECK_SIZE))) return undefined;
  await utimes(file, new Date(), new Date());
  return packed;
}

async function writeEntry(folder: string, key: string, packed: Uint8Array): Promise<void> {
  // Entries hold the payload unencrypted.
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const draft = join(folder, `${key}.packed-${randomUUID()}`);
  await writeFile(draft, [checkOf(key, packed), packed], { mode: 0o600 });
  await rename(draft, join(folder, `${key}.packed`));
}

/** Removes the entries that were used longest ago. Other files in the folder are left alone. */
export async function trimCache(folder: string, maxBytes = MAX_CACHE_BYTES): Promise<void> {
  const files = (await readdir(folder)).filter((name) => ENTRY_NAME.test(name)).map((name) => join(folder, name));
  const entries = await Promise.all(files.map(async (file) => ({ file, ...(await stat(file)) })));
  let kept = 0;
  for (const { file, size } of entries.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
    kept += size;
    if (kept > maxBytes) await rm(file, { force: true });
  }
}

/** Keeps results by their input. A cache that is damaged, full or read-only only makes the build slower. */
export function withCache(compressor: Compressor, folder: string): Compressor {
  const ignore = (): undefined => undefined;
  return {
    ...compressor,
    async compress(method, items, settings) {
      const [item] = items;
      if (!item || items.length > 1 || item.length < MIN_ITEM_BYTES)
        return compressor.compress(method, items, settings);
      const key = createHash("sha256")
        .update(JSON.stringify([compressor.name, method, settings]))
        .update(item)
        .digest("hex");
      const known = await readEntry(folder, key).catch(ignore);
      if (known) return [known];
      const results = await compressor.compress(method, items, settings);
      for (const packed of results) await writeEntry(folder, key, packed).catch(ignore);
      return results;
    },
  };
}
