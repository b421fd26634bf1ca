import { Readable } from "node:stream";
import { afterAll, expect, test } from "vitest";
import { closeDb } from "../db";
import { getBlobStore } from "../storage";
import { createAuthor } from "../testing/authors";
import { useTestDatabase } from "../testing/database";
import { downloadResponse } from "./download";
import { BODY_LENGTH_HEADER } from "./sized-response";

await useTestDatabase();
afterAll(closeDb);

const { workspaceId } = await createAuthor();
const { sha256, size } = await getBlobStore().put(workspaceId, Readable.from([Buffer.from("0123456789")]));

function download(init = {}, fileName = "setup.exe") {
  return downloadResponse(new Request("http://localhost/", init), { key: { workspaceId, sha256 }, size, fileName });
}

test.each([
  [{}, 200, "0123456789", null],
  [{ range: "bytes=2-4" }, 206, "234", "bytes 2-4/10"],
  [{ range: "bytes=0-0" }, 206, "0", "bytes 0-0/10"],
  [{ range: "bytes=7-" }, 206, "789", "bytes 7-9/10"],
  [{ range: "bytes=7-99" }, 206, "789", "bytes 7-9/10"],
  [{ range: "bytes=-2" }, 206, "89", "bytes 8-9/10"],
  [{ range: "bytes=-99" }, 206, "0123456789", "bytes 0-9/10"],
  [{ range: "bytes=4-2" }, 200, "0123456789", null],
  [{ range: "bytes=0-1,4-5" }, 200, "0123456789", null],
  [{ range: "bytes=7-", "if-range": '"another file"' }, 200, "0123456789", null],
])("answers %j with %i", async (headers, status, body, contentRange) => {
  const response = await download({ headers });
  expect([response.status, await response.text()]).toEqual([status, body]);
  expect(response.headers.get("content-range")).toBe(contentRange);
  expect(response.headers.get(BODY_LENGTH_HEADER)).toBe(String(body.length));
});

test.each(["bytes=10-", "bytes=-0"])("refuses the empty range %s", async (range) => {
  const response = await download({ headers: { range } });
  expect([response.status, response.headers.get("content-range")]).toEqual([416, "bytes */10"]);
});

test("HEAD gives the tag with which a download resumes", async () => {
  const head = await download({ method: "HEAD" });
  expect([head.body, head.headers.get("x-content-type-options")]).toEqual([null, "nosniff"]);
  const rest = await download({ headers: { range: "bytes=7-", "if-range": head.headers.get("etag") } });
  expect(await rest.text()).toBe("789");
});

test.each([
  ["Tom's & Co; 1.exe", `attachment; filename="Tom's & Co; 1.exe"`],
  ["Café.exe", `attachment; filename=Caf_.exe; filename*=UTF-8''Caf%C3%A9.exe`],
  ["日🎉.exe", `attachment; filename=__.exe; filename*=UTF-8''%E6%97%A5%F0%9F%8E%89.exe`],
  ["a\r\nb.exe", `attachment; filename=a__b.exe; filename*=UTF-8''a%0D%0Ab.exe`],
])("names the file %j", async (fileName, header) => {
  expect((await download({ method: "HEAD" }, fileName)).headers.get("content-disposition")).toBe(header);
});
