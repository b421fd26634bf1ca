import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import sharp from "sharp";
import { ZipFile } from "yazl";
import { encodeFrameHeader } from "@/spec/payload-upload";
import { test as base, expect } from "../support/fixtures";
import { callProcedure, callRoute, firstEventOf, PROCEDURES, resultOf } from "./calls";

const NAME = "Unannounced product";

const zipFile = new ZipFile();
zipFile.addBuffer(Buffer.from("Private notes"), "notes.txt");
zipFile.end();
const zip = await buffer(zipFile.outputStream);
const blob = { path: "notes.zip", size: zip.length, sha256: createHash("sha256").update(zip).digest("hex") };
const blobUpload = Buffer.concat([encodeFrameHeader(blob), zip]);
const release = { files: [{ ...blob, modified: 0 }], emptyFolders: [], sourceNames: [] };
const unpack = { sha256: blob.sha256, name: blob.path, language: "en" };
const script = Buffer.from("[Setup]\nAppName=Tool\nAppVersion=1\nCreateAppDir=no\n");
const scriptBlob = { path: "a.iss", size: script.length, sha256: createHash("sha256").update(script).digest("hex") };
const scriptUpload = Buffer.concat([encodeFrameHeader(scriptBlob), script]);
const scriptImport = { main: "a.iss", release: { ...release, files: [{ ...scriptBlob, modified: 0 }] } };
const png = await sharp({ create: { width: 64, height: 64, channels: 4, background: "teal" } })
  .png()
  .toBuffer();
const rename = [{ type: "set", section: "product", values: { name: NAME } }];

const OWNER_ONLY = { owner: 200, stranger: 404, visitor: 401 };
const ANY_ACCOUNT = { owner: 200, stranger: 200, visitor: 401 };
const ANYONE = { owner: 200, stranger: 200, visitor: 200 };

const procedure = (answers, input = (_ids) => ({})) => ({
  answers,
  call: (client, name, ids) => callProcedure(client, name, { ...ids, ...input(ids) }),
});
const route = (answers, data?) => ({ answers, call: (client, name, ids) => callRoute(client, name, ids, data) });
const routeAt = (answers, address, data?) => ({ answers, call: (client) => callRoute(client, address, {}, data) });

/** Every call gets the owner's ids. The rows run in order, so those that replace or hide things come last. */
const ROWS = {
  "GET /api/health": route(ANYONE),
  "GET /api/auth/[...all]": routeAt(ANYONE, "GET /api/auth/get-session"),
  "POST /api/auth/[...all]": routeAt(ANY_ACCOUNT, "POST /api/auth/revoke-other-sessions", {}),
  "GET /api/trpc/[trpc]": routeAt(ANY_ACCOUNT, "GET /api/trpc/project.list"),
  "POST /api/trpc/[trpc]": routeAt(ANY_ACCOUNT, "POST /api/trpc/project.create", {}),
  "GET /api/builds/[buildId]/download": route(OWNER_ONLY),
  "GET /api/projects/[projectId]/assets/[name]": route(OWNER_ONLY),
  "POST /api/projects/[projectId]/blobs": route(OWNER_ONLY, blobUpload),
  "POST /api/blobs": route(ANY_ACCOUNT, scriptUpload),
  "GET /api/projects/[projectId]/export/[form]": route(OWNER_ONLY),
  "POST /api/projects/[projectId]/icons": route(OWNER_ONLY, png),
  "POST /api/projects/[projectId]/pictures": route(OWNER_ONLY, png),
  "POST /api/projects/[projectId]/documents": route(OWNER_ONLY, Buffer.from("Terms")),
  "GET /api/engine/pictures/[name]": routeAt(ANY_ACCOUNT, "GET /api/engine/pictures/side"),
  "engine.messages": procedure(ANY_ACCOUNT, () => ({ language: "german" })),
  "code.engineFiles": procedure(ANY_ACCOUNT),
  "code.engineBlock": procedure(ANY_ACCOUNT, () => ({ path: "Default.isl", block: 0 })),
  "code.payloadBlock": procedure(OWNER_ONLY, ({ mainProgram }) => ({ path: mainProgram, block: 0 })),
  "build.list": procedure(OWNER_ONLY),
  "build.script": procedure(OWNER_ONLY),
  "build.watch": procedure(OWNER_ONLY),
  "build.cancel": procedure(OWNER_ONLY),
  "build.start": procedure(OWNER_ONLY),
  "payload.limits": procedure(ANY_ACCOUNT),
  "payload.manifest": procedure(OWNER_ONLY),
  "payload.missingBlobs": procedure(OWNER_ONLY, () => ({ hashes: [blob.sha256] })),
  "payload.describeProgram": procedure(OWNER_ONLY, ({ mainProgram }) => ({ path: mainProgram })),
  "payload.unpackZip": procedure(OWNER_ONLY, () => unpack),
  "payload.commit": procedure(OWNER_ONLY, () => ({ release })),
  "payload.useSample": procedure(OWNER_ONLY),
  "project.list": procedure(ANY_ACCOUNT),
  "project.create": procedure(ANY_ACCOUNT),
  "project.import": procedure(ANY_ACCOUNT, () => scriptImport),
  "project.get": procedure(OWNER_ONLY),
  "project.watch": { answers: OWNER_ONLY, call: firstEventOf },
  "project.edit": procedure(OWNER_ONLY, () => ({ baseRevision: 0, edits: rename })),
  "project.delete": procedure(OWNER_ONLY),
  "project.restore": procedure(OWNER_ONLY),
};

async function listRoutes() {
  const app = path.resolve(import.meta.dirname, "../../app");
  const routes = [];
  for (const file of readdirSync(app, { recursive: true }).filter((name) => /\broute\.tsx?$/.test(name))) {
    const exported = Object.keys(await import(pathToFileURL(path.join(app, file)).href));
    const address = path.dirname(file).replaceAll(path.sep, "/");
    routes.push(...exported.filter((name) => /^[A-Z]+$/.test(name)).map((method) => `${method} /${address}`));
  }
  return routes;
}

async function buildSample(owner) {
  const { id: projectId } = await resultOf(owner, "project.create");
  await resultOf(owner, "payload.useSample", { projectId });
  await resultOf(owner, "project.edit", { projectId, baseRevision: 0, edits: rename });
  await callRoute(owner, "POST /api/projects/[projectId]/icons", { projectId }, png);
  const { id: buildId } = await resultOf(owner, "build.start", { projectId });
  expect((await callProcedure(owner, "build.watch", { buildId })).body).toContain('"status":"succeeded"');
  const { spec, assets } = await resultOf(owner, "project.get", { projectId });
  return { projectId, buildId, name: assets[0], form: "project", mainProgram: spec.product.mainProgram };
}

const test = base.extend({
  extraHTTPHeaders: ({ baseURL }, provide) => provide({ origin: baseURL }),
  clients: ({ account: _signedIn, context, stranger, request }, provide) =>
    provide({ owner: context.request, stranger: stranger.request, visitor: request }),
});

test("every procedure and route has a row", async () => {
  expect(Object.keys(ROWS).sort()).toEqual([...Object.keys(PROCEDURES), ...(await listRoutes())].sort());
});

test("only the owner reaches a project, its files, logs and downloads", async ({ clients }) => {
  const ids = await buildSample(clients.owner);
  const ownersView = () =>
    Promise.all(["project.get", "build.list"].map((name) => callProcedure(clients.owner, name, ids)));
  const before = await ownersView();

  for (const who of ["stranger", "visitor"]) {
    for (const [name, { answers, call }] of Object.entries(ROWS)) {
      const { status, body } = await call(clients[who], name, ids);
      expect.soft(status, `${who}: ${name}`).toBe(answers[who]);
      expect.soft(body, `${who}: ${name}`).not.toContain(NAME);
    }
  }
  expect(await ownersView()).toEqual(before);

  for (const [name, { answers, call }] of Object.entries(ROWS)) {
    const { status, body } = await call(clients.owner, name, ids);
    expect.soft(status, `owner: ${name}`).toBe(answers.owner);
    expect.soft(body.slice(0, 1000), `owner: ${name}`).not.toContain('"ok":false');
  }
});

test("the owner's download states its length, and resumes", async ({ clients: { owner } }) => {
  const { projectId, buildId } = await buildSample(owner);
  const [{ size, sha256 }] = (await resultOf(owner, "build.list", { projectId })).builds;
  const get = (range?) => owner.get(`/api/builds/${buildId}/download`, { headers: range && { range } });
  const [whole, head, rest] = [await get(), await get("bytes=0-999"), await get("bytes=1000-")];

  expect(whole.headers()["content-length"]).toBe(String(size));
  expect(rest.headers()["content-length"]).toBe(String(size - 1000));
  const joined = Buffer.concat([await head.body(), await rest.body()]);
  expect(createHash("sha256").update(joined).digest("hex")).toBe(sha256);
});

test("knowing a file's hash does not bring it into another account's project", async ({ clients }) => {
  const { owner, stranger } = clients;
  const { id: ownersId } = await resultOf(owner, "project.create");
  await callRoute(owner, "POST /api/projects/[projectId]/blobs", { projectId: ownersId }, blobUpload);
  const hashes = [blob.sha256];
  expect(await resultOf(owner, "payload.missingBlobs", { projectId: ownersId, hashes })).toEqual([]);

  const { id: projectId } = await resultOf(stranger, "project.create");
  expect(await resultOf(stranger, "payload.missingBlobs", { projectId, hashes })).toEqual(hashes);
  expect(await resultOf(stranger, "payload.commit", { projectId, release })).toMatchObject({ ok: false });
  expect(await resultOf(stranger, "payload.unpackZip", { projectId, ...unpack })).toMatchObject({ ok: false });
  expect(await resultOf(stranger, "project.import", { release, main: blob.path })).toMatchObject({
    faults: [{ cause: "its content has not been uploaded" }],
  });
});
