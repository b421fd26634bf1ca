import type { Readable } from "node:stream";

/** Content is addressed within a workspace, so knowing a hash never gives access to another workspace's file. */
export type BlobKey = { workspaceId: string; sha256: string };

export type StoredBlob = { sha256: string; size: number };

export type BlobStore = {
  /** Stores the stream under its own hash. A stream that fails, or misses `expectedSha256`, leaves nothing behind. */
  put(workspaceId: string, content: AsyncIterable<Uint8Array>, expectedSha256?: string): Promise<StoredBlob>;
  /** `range.end` is inclusive, as in HTTP. */
  read(key: BlobKey, range?: { start: number; end: number }): Promise<Readable>;
  /** A file on this machine that holds the blob, for readers that seek. It must not be changed. */
  localPath(key: BlobKey): Promise<string>;
  copy(key: BlobKey, toWorkspaceId: string): Promise<void>;
  delete(key: BlobKey): Promise<void>;
};
