import type { Readable } from "node:stream";

/** Content is addressed within a workspace, so knowing a hash never gives access to another workspace's file. */
export type BlobKey = { workspaceId: string; sha256: string };

export type StoredBlob = { sha256: string; size: number };

/** `end` is inclusive, as in HTTP. */
export type ByteRange = { start: number; end: number };

/** What asks for a blob that is not there gets a MissingBlobError. */
export type BlobStore = {
  /** Stores the stream under its own hash. A stream that fails, or misses `expectedSha256`, leaves nothing behind. */
  put(workspaceId: string, content: AsyncIterable<Uint8Array>, expectedSha256?: string): Promise<StoredBlob>;
  read(key: BlobKey, range?: ByteRange): Promise<Readable>;
  /** A file on this machine that holds the blob, for readers that seek. It must not be changed. */
  localPath(key: BlobKey): Promise<string>;
  has(key: BlobKey): Promise<boolean>;
  copy(key: BlobKey, toWorkspaceId: string): Promise<void>;
  delete(key: BlobKey): Promise<void>;
  list(workspaceId: string): AsyncIterable<StoredBlob & { modified: Date }>;
  /** Rejects if the store cannot be used. */
  check(): Promise<void>;
  /** Removes this machine's temporary files that have not been used since then. */
  tidy(before: Date): Promise<void>;
};

export function isSha256(text: string): boolean {
  return /^[0-9a-f]{64}$/.test(text);
}

export function requireWorkspaceId(workspaceId: string): void {
  if (!/^[\w-]+$/.test(workspaceId)) throw new Error(`${JSON.stringify(workspaceId)} is not a workspace id.`);
}

export function requireKey({ workspaceId, sha256 }: BlobKey): void {
  requireWorkspaceId(workspaceId);
  if (!isSha256(sha256)) throw new Error(`${JSON.stringify(sha256)} is not a SHA-256 hash.`);
}
