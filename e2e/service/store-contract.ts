import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { buffer, text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { noise } from "@/server/build/testing/noise";
import { type BlobStore, HashMismatchError, MissingBlobError } from "@/server/storage";
import { sha256Of } from "../support/http-author";

const content = (): Readable => Readable.from([Buffer.from("hello "), Buffer.from("world")]);
const sha256 = sha256Of(Buffer.from("hello world"));

async function listed(store: BlobStore, workspaceId: string): Promise<string[]> {
  const found: string[] = [];
  for await (const blob of store.list(workspaceId)) found.push(`${blob.sha256} ${blob.size}`);
  return found;
}

/** What every blob store must do. Each call of `open` gives the same store, as another machine sees it. */
export function testStoreContract(open: () => BlobStore): void {
  test("stores, reads and deletes within one workspace", async () => {
    const [store, other, key] = [open(), open(), { workspaceId: "one", sha256 }];
    await store.check();
    expect(await Promise.all([store.put("one", content()), store.put("one", content(), sha256)])).toEqual(
      Array(2).fill({ sha256, size: 11 }),
    );
    expect(await text(await other.read(key, { start: 1, end: 4 }))).toBe("ello");
    expect(
      (await Promise.all([other.localPath(key), other.localPath(key)])).map((file) => readFileSync(file, "utf8")),
    ).toEqual(Array(2).fill("hello world"));
    expect([await other.has(key), await other.has({ workspaceId: "on", sha256 })]).toEqual([true, false]);
    expect([await listed(other, "one"), await listed(other, "on")]).toEqual([[`${sha256} 11`], []]);
    await store.delete(key);
    await store.delete(key);
    await expect(other.read(key)).rejects.toThrow(MissingBlobError);
    await expect(store.localPath(key)).rejects.toThrow(MissingBlobError);
  });

  test("a copy outlives its original, and tidying takes no blob", async () => {
    await open().put("first", content());
    const store = open();
    await store.copy({ workspaceId: "first", sha256 }, "second");
    await store.delete({ workspaceId: "first", sha256 });
    await store.tidy(new Date(Date.now() + 60_000));
    expect(readFileSync(await store.localPath({ workspaceId: "second", sha256 }), "utf8")).toBe("hello world");
    await expect(store.copy({ workspaceId: "first", sha256 }, "third")).rejects.toThrow(MissingBlobError);
  });

  test.each([0, 65 * 2 ** 20])("a blob of %i bytes comes back whole", async (size) => {
    const stored = await open().put("sizes", Readable.from([noise(size)]));
    expect(stored).toEqual({
      size,
      sha256: sha256Of(await buffer(await open().read({ workspaceId: "sizes", ...stored }))),
    });
  });

  test("a wrong hash or a failing stream leaves nothing", async () => {
    const store = open();
    async function* failing(): AsyncGenerator<Buffer> {
      yield Buffer.from("half");
      throw new Error("dropped");
    }
    await expect(store.put("failures", content(), "0".repeat(64))).rejects.toThrow(HashMismatchError);
    await expect(store.put("failures", failing())).rejects.toThrow("dropped");
    expect(await listed(store, "failures")).toEqual([]);
  });

  test("a key cannot name a place outside its workspace", async () => {
    await expect(open().read({ workspaceId: "..", sha256 })).rejects.toThrow("not a workspace id");
    await expect(open().read({ workspaceId: "one", sha256: "../x" })).rejects.toThrow("not a SHA-256");
  });
}
