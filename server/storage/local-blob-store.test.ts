import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { createScratchFolder } from "../testing/database";
import { HashMismatchError } from "./hash-mismatch-error";
import { createLocalBlobStore } from "./local-blob-store";

const content = () => Readable.from([Buffer.from("hello "), Buffer.from("world")]);
const sha256 = createHash("sha256").update("hello world").digest("hex");
const key = { workspaceId: "one", sha256 };

test("stores, reads and deletes within one workspace", async () => {
  const store = createLocalBlobStore(createScratchFolder());
  const results = await Promise.all([store.put("one", content()), store.put("one", content(), sha256)]);
  expect(results).toEqual(Array(2).fill({ sha256, size: 11 }));
  expect(await text(await store.read(key, { start: 1, end: 4 }))).toBe("ello");
  expect(readFileSync(await store.localPath(key), "utf8")).toBe("hello world");
  await expect(store.read({ workspaceId: "two", sha256 })).rejects.toThrow("ENOENT");
  await store.delete(key);
  await expect(store.localPath(key)).rejects.toThrow("ENOENT");
});

test("a wrong hash or a failing stream leaves no file", async () => {
  const root = createScratchFolder();
  const store = createLocalBlobStore(root);
  async function* failing() {
    yield Buffer.from("half");
    throw new Error("dropped");
  }
  await expect(store.put("one", content(), "0".repeat(64))).rejects.toThrow(HashMismatchError);
  await expect(store.put("one", failing())).rejects.toThrow("dropped");
  expect(readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())).toEqual([]);
});

test("a key cannot name a path outside the store", async () => {
  const store = createLocalBlobStore(createScratchFolder());
  await expect(store.read({ workspaceId: "..", sha256 })).rejects.toThrow("not a workspace id");
  await expect(store.read({ workspaceId: "one", sha256: "../x" })).rejects.toThrow("not a SHA-256");
});
