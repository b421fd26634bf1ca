import type { TRPCClient } from "@trpc/client";
import pMap from "p-map";
import type { AppRouter } from "@/server/routers";
import { totalSize } from "@/spec/payload-limits";
import {
  type BlobFrameHeader,
  encodeFrameHeader,
  MAX_HASHES_PER_QUERY,
  PART_BYTES,
  PayloadError,
} from "@/spec/payload-upload";
import { type HashedFile, hashFile, UNREADABLE } from "./hash-files";
import { postBody } from "./post-body";
import { withRetries } from "./retry";
import type { UploadProgress } from "./selection";

/** Without a project, the files are for an import into the workspace, or else into the user's own. */
export type UploadTarget = {
  projectId?: string;
  workspaceId?: string;
  client: TRPCClient<AppRouter>;
  signal?: AbortSignal;
};

type Frame = BlobFrameHeader & { file: Blob };

type Report = (progress: Pick<UploadProgress, "doneBytes" | "doneFiles" | "skippedBytes">) => void;

const BATCH_BYTES = 8 * 2 ** 20;
const BATCH_FILES = 250;
/** Browsers allow six connections to a host, and the page needs some for saving and for live logs. */
const REQUESTS_AT_ONCE = 3;

/** Sends the content that the workspace lacks, once each. */
export async function sendMissing(target: UploadTarget, files: HashedFile[], report: Report): Promise<void> {
  const distinct = [...new Map(files.map((file) => [file.sha256, file])).values()];
  const missing = await withRetries(() => keepMissing(target, distinct), target);
  const skippedBytes = totalSize(files) - totalSize(missing);
  const progress = { doneBytes: skippedBytes, doneFiles: files.length - missing.length, skippedBytes };
  report(progress);

  // One failed batch stops the others.
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(target.signal ? [target.signal] : [])]);
  await pMap(
    toBatches(missing),
    async (batch) => {
      let counted = 0;
      await (totalSize(batch) > PART_BYTES ? sendInParts : sendBatch)({ ...target, signal }, batch, (bytes) => {
        progress.doneBytes += Math.max(0, bytes - counted);
        counted = Math.max(counted, bytes);
        report(progress);
      });
      progress.doneBytes += totalSize(batch) - counted;
      progress.doneFiles += batch.length;
      report(progress);
    },
    { concurrency: REQUESTS_AT_ONCE },
  ).finally(() => failure.abort());
}

async function keepMissing({ projectId, workspaceId, client, signal }: UploadTarget, files: Frame[]): Promise<Frame[]> {
  const missing = new Set<string>();
  for (let start = 0; start < files.length; start += MAX_HASHES_PER_QUERY) {
    const hashes = files.slice(start, start + MAX_HASHES_PER_QUERY).map(({ sha256 }) => sha256);
    for (const hash of await client.payload.missingBlobs.mutate({ projectId, workspaceId, hashes }, { signal }))
      missing.add(hash);
  }
  return files.filter(({ sha256 }) => missing.has(sha256));
}

function toBatches(files: Frame[]): Frame[][] {
  const batches: Frame[][] = [];
  let bytes = 0;
  for (const file of files) {
    const last = batches.at(-1);
    bytes += file.size;
    if (last && last.length < BATCH_FILES && bytes <= BATCH_BYTES) last.push(file);
    else {
      batches.push([file]);
      bytes = file.size;
    }
  }
  return batches;
}

/** The server keeps each part that arrives, so even an upload that is begun anew sends only the rest. */
async function sendInParts(target: UploadTarget, batch: Frame[], onSent: (bytes: number) => void): Promise<void> {
  for (const whole of batch) {
    const parts: string[] = [];
    for (let start = 0; start < whole.size; start += PART_BYTES) {
      const file = whole.file.slice(start, start + PART_BYTES);
      const sha256 = await hashFile(file, target.signal, () => {}).catch((error: unknown) => {
        throw error instanceof DOMException && !target.signal?.aborted
          ? new PayloadError([{ path: whole.path, cause: UNREADABLE }])
          : error;
      });
      const missing = await withRetries(
        () => keepMissing(target, [{ path: whole.path, file, sha256, size: file.size }]),
        target,
      );
      await sendBatch(target, missing, (sent) => onSent(start + sent));
      parts.push(sha256);
    }
    await sendBatch(target, [{ ...whole, parts, file: new Blob() }], () => {});
  }
}

async function sendBatch(target: UploadTarget, batch: Frame[], onSent: (bytes: number) => void): Promise<void> {
  const { projectId, workspaceId, signal } = target;
  const query = workspaceId === undefined ? "" : `?${new URLSearchParams({ workspaceId })}`;
  const url = projectId === undefined ? `/api/blobs${query}` : `/api/projects/${encodeURIComponent(projectId)}/blobs`;
  await withRetries(
    async (isRetry) => {
      if (isRetry) await requireReadable(batch);
      const files = isRetry ? await keepMissing(target, batch) : batch;
      if (files.length === 0) return;
      const body = new Blob(files.flatMap((file) => [encodeFrameHeader(file), file.file]));
      const [all, toSend] = [totalSize(batch), totalSize(files)];
      await postBody(url, body, {
        signal,
        onSent: (sent) => onSent(all - Math.round(toSend * (1 - sent / body.size))),
      });
    },
    { signal, path: batch[0]?.path },
  );
}

/** To a page, a file that changed on disk during the request looks just like a dropped connection. */
async function requireReadable(files: Frame[]): Promise<void> {
  const reads = await Promise.allSettled(files.map(({ file }) => file.slice(0, 1).arrayBuffer()));
  const unreadable = files.filter((_, index) => reads[index]?.status === "rejected");
  if (unreadable.length > 0) throw new PayloadError(unreadable.map(({ path }) => ({ path, cause: UNREADABLE })));
}
