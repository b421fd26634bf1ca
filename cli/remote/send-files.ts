import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import pMap from "p-map";
import { totalSize } from "@/spec/payload-limits";
import { type BlobFrameHeader, encodeFrameHeader, MAX_HASHES_PER_QUERY, PART_BYTES } from "@/spec/payload-upload";
import { CommandError, EXIT_FAILED, explainDiskFault } from "../exit";
import type { Client } from "./client";
import { withRetries } from "./faults";
import type { LocalFile } from "./read-folder";

/** A file, or a part of one. */
type Piece = BlobFrameHeader & { diskPath: string; range?: { start: number; end: number } };

const BATCH_BYTES = 16 * 2 ** 20;
const BATCH_FILES = 500;
const BATCHES_AT_ONCE = 3;

/** One file for each content that the server lacks. */
export async function findMissing<File extends Piece>(client: Client, files: File[]): Promise<File[]> {
  const byHash = new Map(files.map((file) => [file.sha256, file]));
  const unasked = [...byHash.keys()];
  const found: File[] = [];
  while (unasked.length > 0) {
    const hashes = unasked.splice(0, MAX_HASHES_PER_QUERY);
    const { missing } = await client.json<{ missing: string[] }>("POST", `${client.projectPath}/blobs/missing`, {
      hashes,
    });
    found.push(...missing.flatMap((hash) => byHash.get(hash) ?? []));
  }
  return found;
}

function* batchesOf(files: LocalFile[]): Generator<LocalFile[]> {
  let batch: LocalFile[] = [];
  for (const file of files) {
    if (file.size > PART_BYTES) {
      yield [file];
      continue;
    }
    batch.push(file);
    if (batch.length < BATCH_FILES && totalSize(batch) < BATCH_BYTES) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

async function* framesOf(files: Piece[]): AsyncGenerator<Uint8Array> {
  for (const file of files) {
    yield encodeFrameHeader(file);
    if (file.parts) continue;
    let size = 0;
    try {
      for await (const chunk of createReadStream(file.diskPath, file.range)) {
        size += chunk.length;
        if (size <= file.size) yield chunk;
      }
    } catch (error) {
      explainDiskFault(error as Error);
    }
    if (size !== file.size) throw new CommandError(`"${file.diskPath}" changed during the push.`, EXIT_FAILED);
  }
}

async function upload(client: Client, batch: Piece[], attempt: number): Promise<void> {
  // The server keeps the files that arrived whole.
  const files = attempt === 1 ? batch : await findMissing(client, batch);
  if (files.length > 0) await client.send("POST", `${client.projectPath}/blobs`, { upload: framesOf(files) });
}

async function partsOf(file: LocalFile): Promise<Piece[]> {
  const parts: Piece[] = [];
  for (let start = 0; start < file.size; start += PART_BYTES) {
    const [size, hash] = [Math.min(PART_BYTES, file.size - start), createHash("sha256")];
    const range = { start, end: start + size - 1 };
    await pipeline(createReadStream(file.diskPath, range), hash).catch(explainDiskFault);
    parts.push({ ...file, size, range, sha256: hash.digest("hex") });
  }
  return parts;
}

/** A large file goes in parts, so that a dropped connection costs no more than one. */
export async function sendFiles(
  client: Client,
  files: LocalFile[],
  signal: AbortSignal,
  onSent: (bytes: number) => void,
): Promise<void> {
  async function send(batch: Piece[]): Promise<void> {
    await withRetries((attempt) => upload(client, batch, attempt), signal);
    onSent(totalSize(batch.filter(({ parts }) => !parts)));
  }
  async function sendInParts(file: LocalFile): Promise<void> {
    const parts = await partsOf(file);
    const missing = await findMissing(client, parts);
    onSent(file.size - totalSize(missing));
    for (const part of missing) await send([part]);
    await send([{ ...file, parts: parts.map(({ sha256 }) => sha256) }]);
  }
  await pMap(
    batchesOf(files),
    (batch) => (batch[0] && batch[0].size > PART_BYTES ? sendInParts(batch[0]) : send(batch)),
    { concurrency: BATCHES_AT_ONCE },
  );
}
