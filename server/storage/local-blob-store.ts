import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import type { Readable } from "node:stream";
import type { BlobKey, BlobStore, StoredBlob } from "./blob-store";
import { HashMismatchError } from "./hash-mismatch-error";

/** Keeps each blob at `root/<workspace>/<first two digits>/<sha256>`. */
export function createLocalBlobStore(root: string): BlobStore {
  function workspaceFolder(workspaceId: string): string {
    if (!/^[\w-]+$/.test(workspaceId)) throw new Error(`${JSON.stringify(workspaceId)} is not a workspace id.`);
    return path.resolve(root, workspaceId);
  }

  function blobPath({ workspaceId, sha256 }: BlobKey): string {
    if (!/^[0-9a-f]{64}$/.test(sha256)) throw new Error(`${JSON.stringify(sha256)} is not a SHA-256 hash.`);
    return path.join(workspaceFolder(workspaceId), sha256.slice(0, 2), sha256);
  }

  const store: BlobStore = {
    async put(workspaceId: string, content: AsyncIterable<Uint8Array>, expectedSha256?: string): Promise<StoredBlob> {
      const partial = path.join(workspaceFolder(workspaceId), "incoming", randomUUID());
      await makeFolder(path.dirname(partial));
      try {
        const stored = await writeHashed(partial, content);
        if (expectedSha256 !== undefined && stored.sha256 !== expectedSha256) {
          throw new HashMismatchError(expectedSha256, stored.sha256);
        }
        const target = blobPath({ workspaceId, sha256: stored.sha256 });
        await makeFolder(path.dirname(target));
        await moveIntoPlace(partial, target);
        await syncFolder(path.dirname(target));
        return stored;
      } catch (error) {
        await fs.rm(partial, { force: true });
        throw error;
      }
    },

    async read(key: BlobKey, range?: { start: number; end: number }): Promise<Readable> {
      // Opening first makes a missing blob a rejection, not an error event on a stream already handed out.
      const file = await fs.open(blobPath(key));
      return file.createReadStream(range);
    },

    async localPath(key: BlobKey): Promise<string> {
      const file = blobPath(key);
      await fs.access(file);
      return file;
    },

    async copy(key: BlobKey, toWorkspaceId: string): Promise<void> {
      const target = blobPath({ workspaceId: toWorkspaceId, sha256: key.sha256 });
      await makeFolder(path.dirname(target));
      try {
        // Blobs never change, so two workspaces can share one file.
        await fs.link(blobPath(key), target);
        await syncFolder(path.dirname(target));
      } catch {
        await store.put(toWorkspaceId, await store.read(key), key.sha256);
      }
    },

    async delete(key: BlobKey): Promise<void> {
      await fs.rm(blobPath(key), { force: true });
    },
  };
  return store;
}

async function writeHashed(target: string, content: AsyncIterable<Uint8Array>): Promise<StoredBlob> {
  const hash = createHash("sha256");
  let size = 0;
  const file = await fs.open(target, "wx", 0o600);
  try {
    for await (const chunk of content) {
      hash.update(chunk);
      size += chunk.length;
      await file.appendFile(chunk);
    }
    await file.sync();
  } finally {
    await file.close();
  }
  return { sha256: hash.digest("hex"), size };
}

async function moveIntoPlace(partial: string, target: string): Promise<void> {
  try {
    await fs.rename(partial, target);
  } catch (error) {
    // Windows does not replace a file that is being read. That file has the same content, so it will do.
    if (!(await fs.stat(target).catch(() => undefined))?.isFile()) throw error;
    await fs.rm(partial);
  }
}

async function makeFolder(folder: string): Promise<void> {
  const firstCreated = await fs.mkdir(folder, { recursive: true, mode: 0o700 });
  if (!firstCreated) return;
  for (let created = folder; created.length >= firstCreated.length; created = path.dirname(created)) {
    await syncFolder(path.dirname(created));
  }
}

/** A new name survives a power cut only once its folder is flushed. Windows offers no such call. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await fs.open(folder);
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
