import { createHash, randomUUID } from "node:crypto";
import { Validator } from "@seriousme/openapi-schema-validator";
import { afterAll, expect, test } from "vitest";
import { applyEdits, createEntry, formatProjectFile } from "@/spec";
import { encodeFrameHeader } from "@/spec/payload-upload";
import { closeDb } from "../db";
import { handleTrpcRequest } from "../http/trpc-handler";
import { readBuildSpec } from "../services/builds/build-state";
import { readAsset } from "../services/payload/assets";
import { createAuthor, createBuildableProject, setProduct } from "../testing/authors";
import { useTestDatabase } from "../testing/database";
import { ENDPOINTS } from "./endpoints";
import { callRest, tokenOf } from "./testing";

await useTestDatabase();
afterAll(closeDb);

async function setUp() {
  const author = await createAuthor();
  const projectId = await createBuildableProject(author);
  const token = await tokenOf(author);
  const send = (route, body?) => callRest(token.secret, route.replace("~", `/projects/${projectId}`), body);
  const call = async (route, body?) => {
    const response = await send(route, body);
    return { ...(await response.json()), http: response.status };
  };
  async function push(place, contents) {
    const files = [];
    for (const [path, text] of Object.entries(contents)) {
      const file = { path, size: Buffer.byteLength(text), sha256: createHash("sha256").update(text).digest("hex") };
      await call("POST ~/blobs", Buffer.concat([encodeFrameHeader(file), Buffer.from(text)]));
      files.push({ ...file, modified: 0 });
    }
    return call(`PUT ~/${place}`, { files });
  }
  const project = () => author.api.project.get({ projectId });
  return { author, projectId, token, send, call, push, project };
}

test("the OpenAPI document is valid, needs no token and has every endpoint", async () => {
  const document = await (await callRest("", "GET /openapi.json")).json();
  const validator = new Validator();
  expect(await validator.validate(document)).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  const operations = Object.values(validator.resolveRefs().paths).flatMap(Object.values);
  expect(operations.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(ENDPOINTS).sort());
  expect(document.paths["/projects/{projectId}/builds"].post.security).toEqual([{ token: ["build"] }]);
});

test("a token is stored hashed, notes its use, and is useless on tRPC", async () => {
  const { author, token, call } = await setUp();
  expect(token.secret).toMatch(/^setupsmith_[\w-]{24}$/);
  expect(JSON.stringify(await author.db.apiToken.findMany())).not.toContain(token.secret);
  expect(await author.api.token.list()).toMatchObject([{ lastUsedAt: null }]);
  expect(Object.keys(await call("GET /token"))).not.toContain("tokenHash");
  expect(await author.api.token.list()).toMatchObject([{ lastUsedAt: expect.any(String) }]);

  const headers = { authorization: `Bearer ${token.secret}` };
  expect((await handleTrpcRequest(new Request("http://localhost/api/trpc/token.list", { headers }))).status).toBe(401);
});

const untouched = await setUp();

test.each([
  ["POST ~/builds", "{", 400, "not JSON"],
  ["POST ~/builds", { verison: "2" }, 400, "verison"],
  ["POST ~/builds", { version: "1\n2" }, 400, "body.version: A version cannot hold"],
  ["POST ~/builds", { configuration: "x64" }, 400, 'No configuration is named "x64"'],
  ["POST ~/builds", { versionNumber: 99 }, 404, "no version 99"],
  ["GET ~/builds?cursor=first", undefined, 400, "query.cursor"],
  ["PUT ~/design", { design: {} }, 400, "formatVersion"],
  ["PUT ~/design", { design: { formatVersion: 1 }, baseRevision: 0 }, 409, "revision 1"],
  ["PUT ~/files", { files: [{ path: "a", size: 1, sha256: "0".repeat(64), modified: 0 }] }, 422, "not been uploaded"],
  ["GET /builds/%E0", undefined, 400, "malformed"],
  ["DELETE ~", undefined, 405, "takes GET"],
  ["GET /nothing", undefined, 404, "openapi.json"],
])("%s with %j is refused with its cause", async (route, body, http, cause) => {
  expect(await untouched.call(route, body)).toMatchObject({ http, message: expect.stringContaining(cause) });
});

test("two pipelines each build their own files and version, and the design stays", async () => {
  const { author, call, push, project } = await setUp();
  const first = await push("files", { "notes.exe": "one" });
  const { manifestId } = await project();
  await push("files", { "notes.exe": "two" });
  const before = await project();
  const [a, b] = await Promise.all([
    call("POST ~/builds", { version: "2.0", versionNumber: first.versionNumber }),
    call("POST ~/builds", { version: "3.0" }),
  ]);
  const again = await call(`POST /builds/${a.id}/rebuild`);
  const pinned = async ({ id }) => [
    (await readBuildSpec(author.db, id)).product.version,
    (await author.db.build.findUnique({ where: { id } })).manifestId,
  ];
  expect(await Promise.all([a, again, b].map(pinned))).toEqual([
    ["2.0", manifestId],
    ["2.0", manifestId],
    ["3.0", before.manifestId],
  ]);
  expect(await project()).toEqual(before);
});

test("a version that comes from a variable changes the variable's other uses too", async () => {
  const { author, call, project } = await setUp();
  const { spec } = await project();
  const variables = [createEntry("variables", { type: "text", name: "Release", value: "1.0" })];
  await call("PUT ~/design", { design: { ...applyEdits(spec, setProduct({ version: "{var:Release}" })), variables } });
  const { id, version } = await call("POST ~/builds", { version: "4.1" });
  expect([version, (await readBuildSpec(author.db, id)).variables[0].value]).toEqual(["4.1", "4.1"]);
});

test("an order that is sent twice starts one build", async () => {
  const { call } = await setUp();
  const order = { id: randomUUID() };
  await Promise.all([call("POST ~/builds", order), call("POST ~/builds", order)]);
  expect((await call("GET ~/builds")).builds).toMatchObject([order]);
});

test("a project folder's changed asset leaves that of earlier builds alone", async () => {
  const { author, projectId, push, project } = await setUp();
  const before = await project();
  const design = formatProjectFile(applyEdits(before.spec, setProduct({ icon: "app.ico", keptAssets: "app.ico" })));
  await push("folder", { "setupsmith.json": design, "assets/app.ico": "old" });
  await push("folder", { "setupsmith.json": design, "assets/app.ico": "new" });
  const { spec, manifestId } = await project();
  expect(String(await readAsset(author, projectId, "app.ico"))).toBe("old");
  expect(String(await readAsset(author, projectId, spec.product.icon))).toBe("new");
  expect([spec.product.keptAssets, manifestId]).toEqual([spec.product.icon, before.manifestId]);

  expect(await push("folder", { "setupsmith.json": "{", "files/a.txt": "a" })).toMatchObject({ http: 422 });
  expect(await project()).toMatchObject({ spec, manifestId });
});

test("the log resumes after a line", async () => {
  const { call } = await setUp();
  const { id } = await call("POST ~/builds");
  await call(`POST /builds/${id}/cancel`);
  expect((await call(`GET /builds/${id}/log?after=1&follow=true`)).lines).toMatchObject([
    { seq: 2, text: "The build was cancelled." },
  ]);
});

test.each(["revoked", "expired"])(
  "a log's stream ends when its token is %s",
  async (end) => {
    const { author, token, send, call } = await setUp();
    const { id } = await call("POST ~/builds");
    const expiresAt = new Date(Date.now() + 2000);
    if (end === "expired") await author.db.apiToken.update({ where: { id: token.id }, data: { expiresAt } });
    const response = await send(`GET /builds/${id}/log?follow=true`);
    if (end === "revoked") await author.api.token.revoke({ tokenId: token.id });
    expect(
      (await response.text())
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { build: { status: "queued" } },
      { error: { status: 401, message: expect.stringContaining(end) } },
    ]);
  },
  10_000,
);
