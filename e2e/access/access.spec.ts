import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ADMINISTRATOR } from "../support/administrator";
import { test as base, expect, inventAccount } from "../support/fixtures";
import { callRoute, PROCEDURES, resultOf } from "./calls";
import { buildSample, createScene, PEOPLE, PRIVATE_NAME } from "./scene";
import { ROWS, ZIP } from "./table";

const OUTSIDERS = ["visitor", "stranger", "admin"];
const WHAT_THE_OWNER_SEES = [
  "project.get",
  "build.list",
  "history.list",
  "workspace.get",
  "download.latest",
  "template.get",
];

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

const test = base.extend({
  async clients({ playwright, baseURL }, provide) {
    const clients = {};
    for (const who of PEOPLE) {
      clients[who] = await playwright.request.newContext({ baseURL, extraHTTPHeaders: { origin: baseURL } });
      const [way, data] = who === "admin" ? ["sign-in", ADMINISTRATOR] : ["sign-up", inventAccount()];
      if (who !== "visitor") await expect(await clients[who].post(`/api/auth/${way}/email`, { data })).toBeOK();
    }
    await provide(clients);
    for (const client of Object.values(clients)) await client.dispose();
  },
});

test("every procedure and route has a row", async () => {
  expect(Object.keys(ROWS).sort()).toEqual([...Object.keys(PROCEDURES), ...(await listRoutes())].sort());
});

test("each call is open to its roles, and to nobody else", async ({ clients }) => {
  const scene = await createScene(clients);
  const idsFor = async ({ fresh }) => ({ ...scene, ...(await fresh?.(clients, scene)) });
  const ownersView = () =>
    Promise.all(WHAT_THE_OWNER_SEES.map((name) => resultOf(clients.owner, name, { ...scene, version: undefined })));
  const before = await ownersView();

  for (const [name, row] of Object.entries(ROWS)) {
    const ids = await idsFor(row);
    for (const who of PEOPLE.filter((person) => !row.allowed.includes(person))) {
      const { status, body } = await row.call(clients[who], name, ids);
      expect.soft(status, `${who}: ${name}`).toBe(who === "visitor" && !row.isPublic ? 401 : (row.refusal ?? 404));
      expect.soft(body, `${who}: ${name}`).not.toContain(PRIVATE_NAME);
    }
  }
  expect(await ownersView()).toEqual(before);

  for (const [name, row] of Object.entries(ROWS)) {
    for (const who of row.allowed) {
      const { status, body } = await row.call(clients[who], name, await idsFor(row));
      expect.soft(status, `${who}: ${name}`).toBe(200);
      expect.soft(body.slice(0, 1000), `${who}: ${name}`).not.toContain('"ok":false');
      // Whoever holds a download link is meant to learn the name.
      if (OUTSIDERS.includes(who) && !name.includes("/d/"))
        expect.soft(body, `${who}: ${name}`).not.toContain(PRIVATE_NAME);
    }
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
  await callRoute(owner, "POST /api/projects/[projectId]/blobs", { projectId: ownersId }, ZIP.body);
  const hashes = [ZIP.sha256];
  expect(await resultOf(owner, "payload.missingBlobs", { projectId: ownersId, hashes })).toEqual([]);

  const { id: projectId } = await resultOf(stranger, "project.create");
  expect(await resultOf(stranger, "payload.missingBlobs", { projectId, hashes })).toEqual(hashes);
  expect(await resultOf(stranger, "payload.commit", { projectId, release: ZIP.release })).toMatchObject({ ok: false });
  expect(
    await resultOf(stranger, "payload.unpackZip", { projectId, sha256: ZIP.sha256, name: "a.zip", language: "en" }),
  ).toMatchObject({ ok: false });
  expect(await resultOf(stranger, "project.import", { release: ZIP.release, main: "notes.zip" })).toMatchObject({
    faults: [{ cause: "its content has not been uploaded" }],
  });
});
