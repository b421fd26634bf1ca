import { createHash, randomBytes, randomUUID } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { createTRPCClient, httpLink } from "@trpc/client";
import sharp from "sharp";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { ZipFile } from "yazl";
import { uploadAsset, uploadSelection } from "@/components/upload";
import { closeDb } from "@/server/db";
import { handleTrpcRequest } from "@/server/http/trpc-handler";
import { useTestDatabase } from "@/server/testing/database";
import { POST as postAuth } from "../auth/[...all]/route";
import { GET as getAsset } from "./[projectId]/assets/[name]/route";
import { POST as postBlobs } from "./[projectId]/blobs/route";
import { POST as postIcon } from "./[projectId]/icons/route";

await useTestDatabase();
afterAll(closeDb);

const ORIGIN = "http://127.0.0.1:3000";
const signUp = await postAuth(
  new Request(`${ORIGIN}/api/auth/sign-up/email`, {
    method: "POST",
    headers: { "content-type": "application/json", host: "127.0.0.1:3000", origin: ORIGIN },
    body: JSON.stringify({ name: "Author", email: "author@example.com", password: randomUUID() }),
  }),
  { params: Promise.resolve({}) },
);
const headers = {
  cookie: signUp.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; "),
};
const client = createTRPCClient({
  links: [
    httpLink({ url: `${ORIGIN}/api/trpc`, headers, fetch: (url, init) => handleTrpcRequest(new Request(url, init)) }),
  ],
});

let projectId = "";
let sentSizes = [];
let requestsToDrop = 0;

/** Hands the browser code's requests straight to the route handlers. */
class RouteRequest extends EventTarget {
  upload = new EventTarget();
  status = 0;
  response = null;
  open(_, url) {
    this.url = url;
  }
  setRequestHeader() {}
  abort() {}
  async send(whole) {
    const isDropped = requestsToDrop-- > 0;
    const body = isDropped ? whole.slice(0, -1) : whole;
    sentSizes.push(body.size);
    const route = this.url.endsWith("/blobs") ? postBlobs : postIcon;
    const response = await route(new Request(ORIGIN + this.url, { method: "POST", headers, body }), {
      params: { projectId },
    });
    if (!isDropped) Object.assign(this, { status: response.status, response: await response.json() });
    this.dispatchEvent(new Event("loadend"));
  }
}
vi.stubGlobal("XMLHttpRequest", RouteRequest);
vi.stubGlobal("navigator", { language: "en-US" });

beforeEach(async () => {
  projectId = (await client.project.create.mutate()).id;
  sentSizes = [];
  requestsToDrop = 0;
});

function upload(contents, { folders = [], ...options } = {}) {
  const files = Object.entries(contents).map(([path, content]) => ({
    path,
    file: new File([content], path, { lastModified: 1e12 }),
  }));
  return uploadSelection({ projectId, client, selection: { files, folders }, ...options });
}
const manifest = () => client.payload.manifest.query({ projectId });

test("sends many files in a few requests, and known content never again", async () => {
  const large = randomBytes(5_000_000);
  const small = Array.from({ length: 600 }, (_, index) => [`App/lib/${index}.txt`, `text ${index}`]);
  const contents = { "App/a.bin": large, "App/copy.bin": large, ...Object.fromEntries(small) };
  const events = [];
  const result = await upload(contents, { folders: ["App/logs"], onProgress: (event) => events.push(event) });
  expect([result.fileCount, sentSizes.length]).toEqual([602, 3]);
  expect([...new Set(events.map(({ phase }) => phase))]).toEqual(["reading", "uploading", "finishing"]);
  expect(events.at(-1)).toMatchObject({ doneBytes: result.totalBytes, doneFiles: 602, skippedBytes: large.length });
  const { files, emptyFolders } = await manifest();
  const sha256 = createHash("sha256").update(large).digest("hex");
  expect([files[0], emptyFolders]).toEqual([{ path: "a.bin", size: large.length, sha256, modified: 1e12 }, ["logs"]]);
  await upload(contents);
  expect(sentSizes).toHaveLength(3);
});

test("unpacks a zip that comes alone, and no other", async () => {
  const zip = new ZipFile();
  zip.addBuffer(Buffer.from("hi"), "dist/docs/a.txt");
  zip.end();
  const bytes = await buffer(zip.outputStream);
  await upload({ "Notes-2.1.zip": bytes });
  expect((await manifest()).files).toMatchObject([{ path: "docs/a.txt", size: 2 }]);
  expect((await client.project.get.query({ projectId })).spec.product).toMatchObject({ name: "Notes", version: "2.1" });
  await upload({ "App/data.zip": bytes });
  expect((await manifest()).files).toMatchObject([{ path: "data.zip" }]);
  await expect(upload({ "cut.zip": bytes.subarray(0, 40) })).rejects.toThrow("cut.zip: it is cut short");
});

test("after a dropped request, sends only what is still missing", async () => {
  requestsToDrop = 1;
  expect((await upload({ a: randomBytes(50_000), b: randomBytes(100) })).fileCount).toBe(2);
  expect(sentSizes.map((size) => size > 50_000)).toEqual([true, false]);
});

test("refuses bad names before sending anything", async () => {
  const { faults } = await upload({ "a?": "1", "nul.txt": "2", fine: "3" }).catch((error) => error);
  expect([faults.map(({ path }) => path), sentSizes]).toEqual([["a?", "nul.txt"], []]);
});

test.each(["reading", "uploading"])("cancelling while %s leaves the project as it was", async (phase) => {
  const controller = new AbortController();
  const onProgress = (event) => event.phase === phase && controller.abort();
  const uploading = upload({ a: randomBytes(100) }, { signal: controller.signal, onProgress });
  await expect(uploading).rejects.toMatchObject({ name: "AbortError" });
  expect((await manifest()).id).toBeNull();
});

test("an image becomes an icon that only the author can fetch", async () => {
  const png = await sharp({ create: { width: 9, height: 9, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const { name } = await uploadAsset({ projectId, sort: "icon", file: new File([png], "logo.png") });
  const response = await getAsset(new Request(ORIGIN, { headers }), { params: { projectId, name } });
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "content-type": "image/x-icon",
    "x-content-type-options": "nosniff",
  });
  expect(Buffer.from(await response.arrayBuffer()).toString("hex", 0, 6)).toBe("000001000800");
  expect((await getAsset(new Request(ORIGIN), { params: { projectId, name } })).status).toBe(401);
  await expect(uploadAsset({ projectId, sort: "icon", file: new File(["GIF89a"], "a.gif") })).rejects.toThrow(
    "a.gif: a picture must be",
  );
});
