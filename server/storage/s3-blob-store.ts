import { stat, utimes } from "node:fs/promises";
import type { S3Settings } from "../settings";
import { type BlobKey, type BlobStore, isSha256, requireKey } from "./blob-store";
import { HashMismatchError, MissingBlobError, StoreUnavailableError } from "./errors";
import { createLocalBlobStore } from "./local-blob-store";
import type { Bucket } from "./s3-bucket";

/**
 * Keeps each blob at `<workspace>/<sha256>` in a bucket. A blob's name is known only once it has passed, and builds
 * need files that they can seek in, so `copiesRoot` holds the blobs that this machine has used lately.
 */
export function createS3BlobStore(settings: S3Settings, copiesRoot: string): BlobStore {
  const copies = createLocalBlobStore(copiesRoot);
  const fetching = new Map<string, Promise<unknown>>();
  let opened: Promise<Bucket> | undefined;
  // The SDK is slow to load, and most servers never need it.
  const bucket = (): Promise<Bucket> => (opened ??= import("./s3-bucket").then(({ Bucket }) => new Bucket(settings)));

  function nameOf(key: BlobKey): string {
    requireKey(key);
    return `${key.workspaceId}/${key.sha256}`;
  }

  async function* download(key: BlobKey): AsyncGenerator<Uint8Array> {
    const body = await (await bucket()).download(nameOf(key));
    try {
      yield* body;
    } catch (cause) {
      throw new StoreUnavailableError(cause);
    }
  }

  async function fetchCopy(key: BlobKey): Promise<void> {
    try {
      await copies.put(key.workspaceId, download(key), key.sha256);
    } catch (error) {
      throw error instanceof HashMismatchError ? new StoreUnavailableError(error) : error;
    } finally {
      fetching.delete(nameOf(key));
    }
  }

  const store: BlobStore = {
    async put(workspaceId, content, expectedSha256) {
      const stored = await copies.put(workspaceId, content, expectedSha256);
      const key = { workspaceId, sha256: stored.sha256 };
      await (await bucket()).upload(nameOf(key), await copies.localPath(key), stored.size);
      return stored;
    },

    read: async (key, range) => (await bucket()).download(nameOf(key), range),

    async localPath(key) {
      try {
        const file = await copies.localPath(key);
        await utimes(file, new Date(), new Date());
        return file;
      } catch (error) {
        if (!(error instanceof MissingBlobError)) throw error;
      }
      const started = fetching.get(nameOf(key)) ?? fetchCopy(key);
      fetching.set(nameOf(key), started);
      await started;
      return copies.localPath(key);
    },

    has: async (key) => (await bucket()).has(nameOf(key)),

    async copy(key, toWorkspaceId) {
      await store.localPath(key);
      await copies.copy(key, toWorkspaceId);
      const target = { workspaceId: toWorkspaceId, sha256: key.sha256 };
      const file = await copies.localPath(target);
      await (await bucket()).upload(nameOf(target), file, (await stat(file)).size);
    },

    async delete(key) {
      await (await bucket()).delete(nameOf(key));
      await copies.delete(key);
    },

    async *list(workspaceId) {
      let page: string | undefined;
      do {
        const { objects, next } = await (await bucket()).list(`${workspaceId}/`, page);
        for (const { name, size, modified } of objects) if (isSha256(name)) yield { sha256: name, size, modified };
        page = next;
      } while (page);
    },

    async check() {
      await (await bucket()).list("", undefined, 1);
    },

    async tidy(before) {
      await copies.tidy(before);
      await copies.forget(before);
    },
  };
  return store;
}
