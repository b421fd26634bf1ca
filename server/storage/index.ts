import path from "node:path";
import { getSettings } from "../settings";
import type { BlobStore } from "./blob-store";
import { createLocalBlobStore } from "./local-blob-store";

export type { BlobKey, BlobStore, StoredBlob } from "./blob-store";
export { HashMismatchError } from "./hash-mismatch-error";

export function getBlobStore(): BlobStore {
  return createLocalBlobStore(path.join(getSettings().dataDir, "blobs"));
}
