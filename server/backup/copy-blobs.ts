import pMap from "p-map";
import type pg from "pg";
import { StartupError } from "../startup/startup-error";
import { type BlobKey, type BlobStore, HashMismatchError, MissingBlobError } from "../storage";
import { recordedBlobs } from "./format";

export type Copied = { blobs: number; bytes: number; faults: string[] };

const MAX_FAULTS_TOLD = 10;

/** Copies every recorded blob, checking each against its hash. One that is missing or damaged does not stop the others. */
export async function copyRecordedBlobs(client: pg.Client, from: BlobStore, to: BlobStore): Promise<Copied> {
  const copied: Copied = { blobs: 0, bytes: 0, faults: [] };
  async function copy({ workspaceId, sha256, isDoomed }: BlobKey & { isDoomed: boolean }): Promise<void> {
    try {
      const { size } = await to.put(workspaceId, await from.read({ workspaceId, sha256 }), sha256);
      copied.blobs += 1;
      copied.bytes += size;
    } catch (error) {
      if (!(error instanceof MissingBlobError || error instanceof HashMismatchError)) throw error;
      if (!isDoomed)
        copied.faults.push(`${workspaceId}/${sha256} is ${error instanceof MissingBlobError ? "missing" : "damaged"}`);
    }
  }
  for await (const page of recordedBlobs(client)) await pMap(page, copy, { concurrency: 16 });
  return copied;
}

export function blobFaults(opening: string, faults: string[]): StartupError {
  const more = faults.length > MAX_FAULTS_TOLD ? [`and ${faults.length - MAX_FAULTS_TOLD} more`] : [];
  return new StartupError([opening, ...faults.slice(0, MAX_FAULTS_TOLD), ...more].join("\n  "));
}
