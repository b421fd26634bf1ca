import { afterAll, expect, test } from "vitest";
import { frameOf, sha256Of } from "@/e2e/support/http-author";
import { formatProjectFile } from "@/spec";
import { encodeFrameHeader } from "@/spec/payload-upload";
import { requireProject, requireWorkspace } from "../access";
import { closeDb } from "../db";
import { createToken } from "../services/accounts/api-tokens";
import { signInWithToken } from "../services/accounts/use-api-token";
import { recordBlobs } from "../services/payload/blob-records";
import { createAuthor, createBuildableProject, createMember, watchToEnd } from "../testing/authors";
import { useTestDatabase } from "../testing/database";
import { runWorker } from "../worker/run-worker";
import { ENDPOINTS } from "./endpoints";
import { ALL_SCOPES, callRest, tokenOf } from "./testing";

await useTestDatabase();
afterAll(closeDb);

const owner = await createAuthor();
const { workspaceId } = owner;
const [projectId, siblingId] = [await createBuildableProject(owner), await createBuildableProject(owner)];
const { id: otherWorkspaceId } = await owner.api.workspace.create({ name: "Other" });
const { id: buildId } = await owner.api.build.start({ projectId });
const worker = await runWorker();
await watchToEnd(owner, buildId);
await worker.stop();

const { spec } = await owner.api.project.get({ projectId });
const { files } = await owner.api.payload.manifest({ projectId });
await recordBlobs(owner.db, workspaceId, files);
const text = Buffer.from(formatProjectFile(spec));
const projectFile = {
  path: "setupsmith.json",
  size: text.length,
  sha256: sha256Of(text),
};

/** The scope that each endpoint must ask for, and a request that it accepts. The rows run in order. */
const ROWS = {
  "GET /token": { isPersonal: true },
  "GET /projects": { scope: "read", isPersonal: true },
  "POST /projects": { scope: "write", body: { workspaceId }, needsWorkspace: true },
  "GET /projects/{projectId}": { scope: "read" },
  "PUT /projects/{projectId}/design": { scope: "write", body: { design: spec } },
  "GET /projects/{projectId}/files": { scope: "read" },
  "POST /projects/{projectId}/blobs/missing": { scope: "write", body: { hashes: [projectFile.sha256] } },
  "POST /projects/{projectId}/blobs": { scope: "write", body: Buffer.concat([encodeFrameHeader(projectFile), text]) },
  "PUT /projects/{projectId}/files": { scope: "write", body: { files } },
  "PUT /projects/{projectId}/folder": { scope: "write", body: { files: [{ ...projectFile, modified: 0 }] } },
  "POST /projects/{projectId}/builds": { scope: "build" },
  "GET /projects/{projectId}/builds": { scope: "read" },
  "GET /builds/{buildId}": { scope: "read" },
  "POST /builds/{buildId}/cancel": { scope: "build" },
  "POST /builds/{buildId}/rebuild": { scope: "build" },
  "GET /builds/{buildId}/log": { scope: "read" },
  "GET /builds/{buildId}/installer": { scope: "read" },
  "GET /builds/{buildId}/extras": { scope: "read" },
  "GET /builds/{buildId}/extras/{name}": { scope: "read" },
  "PUT /builds/{buildId}/notes": { scope: "release", body: { notes: "Faster" } },
  "PUT /builds/{buildId}/release": { scope: "release" },
  "DELETE /builds/{buildId}/release": { scope: "release" },
};

const [revoked, expired] = [await tokenOf(owner), await tokenOf(owner)];
await owner.api.token.revoke({ tokenId: revoked.id });
await owner.db.apiToken.update({ where: { id: expired.id }, data: { expiresAt: new Date() } });
const demoted = await createMember(workspaceId, "editor");
const demotedToken = await tokenOf(demoted);
await owner.api.workspace.setRole({ workspaceId, userId: demoted.userId, role: "viewer" });

const outsider = ({ isPersonal }) => (isPersonal ? 200 : 404);
const reader = ({ scope = "read" }) => (scope === "read" ? 200 : 404);
const holding = (scopes) => (row) => (!row.scope || scopes.includes(row.scope) ? 200 : 403);

/** Each caller's token, and the status that it must get for a row. */
const CALLERS = {
  "no token": [{ secret: "" }, () => 401],
  "a revoked token": [revoked, () => 401],
  "an expired token": [expired, () => 401],
  "a stranger": [await tokenOf(await createAuthor()), outsider],
  "a viewer": [await tokenOf(await createMember(workspaceId, "viewer")), reader],
  "an editor who has become a viewer": [demotedToken, reader],
  "an editor": [await tokenOf(await createMember(workspaceId, "editor")), () => 200],
  "the owner": [await tokenOf(owner), () => 200],
  "a token for the workspace": [await tokenOf(owner, { workspaceId }), () => 200],
  "a token for another workspace": [await tokenOf(owner, { workspaceId: otherWorkspaceId }), outsider],
  "a token for the project": [await tokenOf(owner, { projectId }), (row) => (row.needsWorkspace ? 404 : 200)],
  "a token for another project": [await tokenOf(owner, { projectId: siblingId }), outsider],
};
for (const scope of ALL_SCOPES)
  CALLERS[`only ${scope}`] = [await tokenOf(owner, { scopes: [scope] }), holding([scope])];

test("every endpoint has a row", () => {
  expect(Object.keys(ROWS).sort()).toEqual(
    Object.values(ENDPOINTS)
      .map(({ route }) => route)
      .sort(),
  );
});

test.each(Object.keys(CALLERS))("each endpoint answers %s as it should", async (who) => {
  const [{ secret }, statusFor] = CALLERS[who];
  const ids = { projectId, buildId, name: "SHA256SUMS" };
  for (const [route, row] of Object.entries(ROWS)) {
    const response = await callRest(
      secret,
      route.replace(/\{(\w+)\}/g, (_match, name) => ids[name]),
      row.body,
    );
    const body = await response.text();
    expect.soft(response.status, `${route}: ${body.slice(0, 200)}`).toBe(statusFor(row));
    if (!response.ok) expect.soft(Object.keys(JSON.parse(body)), route).toEqual(["code", "message"]);
    if (statusFor === outsider) expect.soft(body, route).not.toContain(projectId);
  }
});

test("a token for one project reaches content by its hash only if the project has it, or the token has sent it", async () => {
  const [mine, theirs] = [Buffer.from("mine"), Buffer.from("theirs")];
  const fileOf = (content) => ({ path: "notes.exe", size: content.length, sha256: sha256Of(content) });
  const id = await createBuildableProject(owner, mine);
  await createBuildableProject(owner, theirs);
  await recordBlobs(owner.db, workspaceId, [mine, theirs].map(fileOf));
  const [confined, free] = [await tokenOf(owner, { projectId: id }), await tokenOf(owner, { workspaceId })];
  const call = async (verb, path, body, { secret } = confined) =>
    (await callRest(secret, `${verb} /projects/${id}/${path}`, body)).json();
  const asked = { hashes: [mine, theirs].map(sha256Of) };
  const listing = { files: [{ ...fileOf(theirs), modified: 0 }] };

  expect(await call("POST", "blobs/missing", asked, free)).toEqual({ missing: [] });
  expect(await call("POST", "blobs/missing", asked)).toEqual({ missing: [sha256Of(theirs)] });
  for (const [verb, path, body] of [
    ["POST", "blobs", Buffer.from(encodeFrameHeader({ ...fileOf(theirs), parts: [sha256Of(theirs)] }))],
    ["PUT", "files", listing],
    ["PUT", "folder", listing],
  ]) {
    expect((await call(verb, path, body)).message, path).toContain("not been uploaded");
  }

  expect(await call("POST", "blobs", frameOf("notes.exe", theirs))).toEqual({ stored: 1 });
  expect(await call("PUT", "files", listing)).toHaveProperty("versionNumber");
  expect(await call("POST", "blobs/missing", asked), "what it was told of stays").toEqual({ missing: [] });
});

test("a confined token creates projects in its own place or nowhere", async () => {
  const create = async (place) => callRest((await tokenOf(owner, place)).secret, "POST /projects");
  expect((await create({ projectId })).status).toBe(404);
  const { id } = await (await create({ workspaceId: otherWorkspaceId })).json();
  expect(await owner.api.project.get({ projectId: id })).toMatchObject({ workspaceId: otherWorkspaceId });
});

test("the services hold a token to its scopes, even if an endpoint forgot to", async () => {
  const contextOf = async (scopes) => signInWithToken(owner.db, (await tokenOf(owner, { scopes })).secret);
  const [reading, full] = [await contextOf(["read"]), await contextOf(ALL_SCOPES)];
  for (const action of ["edit", "build", "share"]) {
    await expect(requireProject(reading, projectId, action)).rejects.toThrow("do not have access");
  }
  await expect(requireProject(full, projectId, "delete")).rejects.toThrow("do not have access");
  await expect(requireWorkspace(full, workspaceId, "manage")).rejects.toThrow("do not have access");
  await expect(createToken(full, { name: "Child", scopes: ["read"], days: 1 })).rejects.toThrow("cannot manage tokens");
});
