import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { createEntry } from "@/spec";
import { encodeFrameHeader } from "@/spec/payload-upload";
import { closeDb } from "../../db";
import { getBlobStore } from "../../storage";
import { createAuthor, createBuildableProject, createMember } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { downloadBuild } from "../builds/download-build";
import { readAsset, receiveAsset } from "../payload/assets";
import { receiveBlobs } from "../payload/receive-blobs";
import { readManifest } from "./project-files";

await useTestDatabase();
afterAll(closeDb);

const store = getBlobStore();
const bytes = (content) => Readable.from([Buffer.from(content)]);

async function setUp() {
  const author = await createAuthor();
  const projectId = await createBuildableProject(author, Buffer.from("MZ first"));
  const { name: asset } = await receiveAsset(
    author,
    { projectId, sort: "document", fileName: "a.txt" },
    bytes("Terms"),
  );
  const { id: team } = await author.api.workspace.create({ name: "Team" });
  return { author, ...author, projectId, asset, team };
}

async function readFiles(db, manifestId, workspaceId) {
  expect(await db.manifest.findUnique({ where: { id: manifestId } })).toMatchObject({ workspaceId });
  const { files } = await readManifest(db, manifestId);
  return Promise.all(files.map(async ({ sha256 }) => text(await store.read({ workspaceId, sha256 }))));
}

test("a move waits for builds, and brings all that files, assets, versions and builds need", async () => {
  const { author, api, db, workspaceId, projectId, asset, team } = await setUp();
  const { id: buildId } = await api.build.start({ projectId });
  await expect(api.project.move({ projectId, workspaceId: team })).rejects.toThrow("is being built");
  const installer = await store.put(workspaceId, bytes("installer"));
  await db.build.update({ where: { id: buildId }, data: { status: "succeeded", fileName: "a.exe", ...installer } });
  const other = await api.project.get({ projectId: await createBuildableProject(author, Buffer.from("MZ second")) });
  const version = await db.projectVersion.create({
    data: { projectId, number: 99, spec: other.spec, revision: 1, manifestId: other.manifestId },
  });
  await api.payload.useSample({ projectId });
  const template = await db.template.create({
    data: { workspaceId, projectId, audience: "workspace", name: "T", description: "", latest: 1 },
  });
  const left = await createMember(workspaceId, "editor");

  await api.project.move({ projectId, workspaceId: team });

  const filesOf = async (row) => readFiles(db, (await row).manifestId, team);
  expect(await filesOf(db.build.findUnique({ where: { id: buildId } }))).toEqual(["MZ first"]);
  expect(await filesOf(db.projectVersion.findUnique({ where: { id: version.id } }))).toEqual(["MZ second"]);
  expect((await filesOf(api.project.get({ projectId }))).length).toBeGreaterThan(1);
  expect(String(await readAsset(author, projectId, asset))).toBe("Terms");
  expect(await (await downloadBuild(author, new Request("http://localhost"), buildId)).text()).toBe("installer");
  expect(await db.template.findUnique({ where: { id: template.id } })).toMatchObject({ projectId: null });
  expect(await db.manifest.findMany({ where: { workspaceId } })).toMatchObject([{ id: other.manifestId }]);
  expect(await left.api.project.list()).toMatchObject([{ id: other.id }]);
  expect(await api.project.list({ workspaceId: team })).toMatchObject([{ id: projectId }]);

  const lateUpload = db.project.update({ where: { id: projectId }, data: { manifestId: other.manifestId } });
  await expect(lateUpload).rejects.toThrow("another workspace");
});

test("a duplicate is another product, and outlives its original", async () => {
  const { author, api, db, projectId, asset, team } = await setUp();
  const entry = { ...createEntry("directives"), name: "appid", value: "Fixed" };
  await api.project.edit({ projectId, baseRevision: 1, edits: [{ type: "add", list: "directives", entry }] });
  const original = await api.project.get({ projectId });
  const copies = [
    await api.project.duplicate({ projectId }),
    await api.project.duplicate({ projectId, workspaceId: team }),
  ];
  await api.project.delete({ projectId });
  await api.project.erase({ projectId });

  const appIds = new Set([original.spec.product.appId]);
  for (const { id } of copies) {
    const { spec, manifestId, workspaceId } = await api.project.get({ projectId: id });
    appIds.add(spec.product.appId);
    expect(spec).toMatchObject({ product: { name: "Notes copy" }, directives: [] });
    expect(await readFiles(db, manifestId, workspaceId)).toEqual(["MZ first"]);
    expect(String(await readAsset(author, id, asset))).toBe("Terms");
  }
  expect(appIds.size).toBe(3);
});

test("only an owner sees the bin, and only what is in it can be deleted for good", async () => {
  const { api, db, workspaceId, projectId } = await setUp();
  const editor = await createMember(workspaceId, "editor");
  await api.build.start({ projectId });
  await expect(api.project.erase({ projectId })).rejects.toThrow("in the bin");
  await api.project.delete({ projectId });
  expect(await api.project.bin()).toMatchObject([{ id: projectId, name: "Notes" }]);
  expect(await editor.api.project.bin()).toEqual([]);
  await expect(editor.api.project.erase({ projectId })).rejects.toMatchObject({ code: "NOT_FOUND" });
  await api.project.erase({ projectId });
  await expect(api.project.restore({ projectId })).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect(await db.manifest.count({ where: { workspaceId } })).toBe(0);
});

test("an import goes to the workspace that was named", async () => {
  const { author, api, workspaceId, projectId, team } = await setUp();
  const content = JSON.stringify((await api.project.get({ projectId })).spec);
  const file = { path: "setupsmith.json", modified: 0, ...(await store.put(workspaceId, bytes(content))) };
  await receiveBlobs(author, { workspaceId: team }, Readable.from([encodeFrameHeader(file), Buffer.from(content)]));
  const release = { files: [file], emptyFolders: [], sourceNames: [] };
  expect(await api.project.import({ workspaceId: team, release, main: file.path })).toMatchObject({ ok: true });
  expect(await api.project.list({ workspaceId: team })).toMatchObject([{ name: "Notes" }]);
});
