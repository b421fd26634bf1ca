import path from "node:path";
import { type LaunchSettings, readLaunchSettings } from "../settings";
import type { BlobStore } from "./blob-store";
import { createLocalBlobStore } from "./local-blob-store";
import { createS3BlobStore } from "./s3-blob-store";

export type { BlobKey, BlobStore, StoredBlob } from "./blob-store";
export { HashMismatchError, MissingBlobError } from "./errors";

let latest: { chosenBy: string; store: BlobStore } | undefined;

function openStore({ dataDir, s3 }: LaunchSettings): BlobStore {
  return s3
    ? createS3BlobStore(s3, path.join(dataDir, "blob-copies"))
    : createLocalBlobStore(path.join(dataDir, "blobs"));
}

/** It is kept, for its connections. */
export function getBlobStore(): BlobStore {
  const chosenBy = `${process.env.SETUPSMITH_DATA} ${process.env.SETUPSMITH_S3_URL}`;
  if (latest?.chosenBy !== chosenBy) latest = { chosenBy, store: openStore(readLaunchSettings()) };
  return latest.store;
}
