import { createReadStream } from "node:fs";
import pMap from "p-map";
import { formatSize, totalSize } from "@/spec/payload-limits";
import { encodeFrameHeader, MAX_HASHES_PER_QUERY } from "@/spec/payload-upload";
import type { ServerFlags } from "../commands/remote-options";
import { CommandError, EXIT_FAILED } from "../exit";
import { type Watchers, watchBuild } from "../watch-build";
import { Client, readTarget } from "./client";
import { printable, withRetries } from "./faults";
import { explainDiskFault, folderOf, type LocalFile, readFolder } from "./read-folder";

const BATCH_BYTES = 16 * 2 ** 20;
const BATCH_FILES = 500;
const BATCHES_AT_ONCE = 3;

/** One file for each content that the server lacks. */
async function findMissing(client: Client, files: LocalFile[]): Promise<LocalFile[]> {
  const byHash = new Map(files.map((file) => [file.sha256, file]));
  const unasked = [...byHash.keys()];
  const found: LocalFile[] = [];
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
    batch.push(file);
    if (batch.length < BATCH_FILES && totalSize(batch) < BATCH_BYTES) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

async function* framesOf(files: LocalFile[]): AsyncGenerator<Uint8Array> {
  for (const file of files) {
    yield encodeFrameHeader(file);
    let size = 0;
    try {
      for await (const chunk of createReadStream(file.diskPath)) {
        size += chunk.length;
        if (size <= file.size) yield chunk;
      }
    } catch (error) {
      explainDiskFault(error as Error);
    }
    if (size !== file.size) throw new CommandError(`"${file.diskPath}" changed during the push.`, EXIT_FAILED);
  }
}

async function upload(client: Client, batch: LocalFile[], attempt: number): Promise<void> {
  // The server keeps the files that arrived whole.
  const files = attempt === 1 ? batch : await findMissing(client, batch);
  if (files.length > 0) await client.send("POST", `${client.projectPath}/blobs`, { upload: framesOf(files) });
}

/** Returns the version in the project's history that holds exactly what was pushed. */
export async function pushFolder(
  client: Client,
  folder: string,
  { signal, onProgress, clearProgress }: Watchers,
): Promise<number> {
  const { name, isProject, files, emptyFolders } = await readFolder(folder, signal).catch(explainDiskFault);
  const missing = await findMissing(client, files);
  const totalBytes = totalSize(missing);
  let doneBytes = 0;
  async function send(batch: LocalFile[]): Promise<void> {
    await withRetries((attempt) => upload(client, batch, attempt), signal);
    doneBytes += totalSize(batch);
    onProgress({ doneBytes, totalBytes });
  }
  await pMap(batchesOf(missing), send, { concurrency: BATCHES_AT_ONCE });

  const listing = { files: files.map(({ diskPath: _local, ...file }) => file), emptyFolders };
  const { versionNumber, notices } = await client.json<{ versionNumber: number; notices: string[] }>(
    "PUT",
    `${client.projectPath}/${isProject ? "folder" : "files"}`,
    isProject ? listing : { ...listing, sourceNames: [name] },
  );
  const amount = (count: number, bytes: number): string =>
    `${count} ${count === 1 ? "file" : "files"} (${formatSize(bytes)})`;
  const skipped = amount(files.length - missing.length, totalSize(files) - totalBytes);
  clearProgress();
  console.log(`Uploaded ${amount(missing.length, totalBytes)}, and skipped ${skipped} that the server has.`);
  console.log(
    `Pushed ${isProject ? "the design and its files" : "the files"} as version ${versionNumber} in the history.`,
  );
  for (const notice of notices) console.error(`notice: ${printable(notice)}`);
  return versionNumber;
}

export async function runPush(input: string, flags: ServerFlags): Promise<void> {
  const [folder, target] = [folderOf(input), readTarget(flags)];
  await watchBuild(async (watchers) => {
    const client = new Client(target, watchers.signal);
    await client.requireScopes(["write"]);
    await pushFolder(client, folder, watchers);
  }, "push");
}
