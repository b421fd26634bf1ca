import { Readable } from "node:stream";
import { afterAll, expect, test } from "vitest";
import { closeDb, getDb } from "../../db";
import { getBlobStore } from "../../storage";
import { createAuthor, createBuildableProject } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { serveFeed, serveInstaller } from "./public-files";
import { getPublicPage } from "./public-page";

await useTestDatabase();
afterAll(closeDb);
const db = getDb();

function visit(address, init?) {
  const url = new URL(address, "http://setup.test");
  const [, , token, part] = url.pathname.split("/");
  if (!part) return getPublicPage(db, token);
  return (part === "download" ? serveInstaller : serveFeed)({ db }, new Request(url, init), { token });
}

const textAt = async (address) => (await visit(address)).text();

async function setUp() {
  const author = await createAuthor();
  const { api, workspaceId } = author;
  const projectId = await createBuildableProject(author);
  /** A finished build whose installer is this text. */
  async function build(content, configuration?) {
    const { id } = await api.build.start({ projectId, configuration });
    const blob = await getBlobStore().put(workspaceId, Readable.from([Buffer.from(content)]));
    await db.build.update({ where: { id }, data: { status: "succeeded", fileName: "Заметки.exe", ...blob } });
    return id;
  }
  const release = (buildId, released = true) => api.download.setReleased({ buildId, released });
  return { api, workspaceId, projectId, build, release };
}

test("a download keeps its name, resumes, and counts once", async () => {
  const { api, build } = await setUp();
  const buildId = await build("0123456789");
  const { address } = await api.download.createLink({ buildId });
  expect(address).toMatch(/^\/d\/[\w-]{24}$/);
  const file = `${address}/download`;
  const part = async (range) => (await visit(file, { headers: { range } })).text();

  const head = await visit(file, { method: "HEAD" });
  expect(head.headers.get("content-disposition")).toContain(`filename*=UTF-8''${encodeURIComponent("Заметки")}.exe`);
  expect([await part("bytes=0-0"), await part("bytes=0-3"), await part("bytes=4-"), await part("bytes=10-")]).toEqual([
    "0",
    "0123",
    "456789",
    "",
  ]);
  expect(await api.download.ofBuild({ buildId })).toMatchObject({ downloads: 1, links: [{ downloads: 1 }] });
  expect(await textAt(file)).toBe("0123456789");
  expect((await visit(address)).builds).toMatchObject([{ name: "Notes", version: "1.0", size: 10, downloads: 2 }]);
});

test("an ended link says why, and hands out nothing", async () => {
  const { api, projectId, build } = await setUp();
  const buildId = await build("installer");
  const { id: linkId, address } = await api.download.createLink({ buildId });
  async function expectRefusal(title) {
    expect(await visit(address)).toEqual({ refusal: expect.objectContaining({ title }) });
    for (const part of ["download", "feed.json"]) expect((await visit(`${address}/${part}`)).status).toBe(410);
  }
  await expect(api.download.setExpiry({ linkId, expiresAt: "2020-01-01T00:00:00Z" })).rejects.toThrow("has passed");
  await db.downloadLink.update({ where: { id: linkId }, data: { expiresAt: new Date() } });
  await expectRefusal("This link has expired");
  await api.download.setExpiry({ linkId, expiresAt: new Date(Date.now() + 60_000).toISOString() });
  await api.project.delete({ projectId });
  await expectRefusal("This download was removed");
  await api.project.restore({ projectId });
  expect(await textAt(`${address}/download`)).toBe("installer");
  await api.download.revoke({ linkId });
  await expectRefusal("This link was revoked");
  await expect(api.download.setExpiry({ linkId, expiresAt: null })).rejects.toThrow("revoked for good");
  expect((await visit(`${address}x/download`)).status).toBe(404);
});

test("latest follows releases, not builds, and the feed's address stays with its hash", async () => {
  const { api, projectId, build, release } = await setUp();
  const { address } = await api.download.createLatestLink({ projectId });
  const [first, second] = [await build("first"), await build("second")];
  const { sha256: unreleased } = await db.build.findUnique({ where: { id: second } });
  expect((await visit(`${address}/download`)).status).toBe(404);
  await release(first);
  await api.download.setNotes({ buildId: first, notes: "<b>New</b>" });
  expect((await visit(`${address}/download?sha256=${unreleased}`)).status).toBe(404);

  const response = await visit(`${address}/feed.json`);
  expect(response.headers.get("access-control-allow-origin")).toBe("*");
  const feed = await response.json();
  const { sha256, releasedAt } = await db.build.findUnique({ where: { id: first } });
  expect(feed).toEqual({
    name: "Notes",
    version: "1.0",
    configuration: "",
    architecture: "x86",
    notes: "<b>New</b>",
    date: releasedAt.toISOString(),
    fileName: "Заметки.exe",
    size: 5,
    sha256,
    url: `http://setup.test${address}/download?sha256=${sha256}`,
    page: `http://setup.test${address}`,
  });

  await release(second);
  expect([await textAt(`${address}/download`), await textAt(feed.url)]).toEqual(["second", "first"]);
  await release(second, false);
  expect(await textAt(`${address}/download`)).toBe("first");
  expect((await api.download.latest({ projectId })).link.address).toBe(address);
});

test("each configuration has its own latest, and none stands in for another", async () => {
  const { api, projectId, build, release } = await setUp();
  await release(await build("before configurations"));
  const edits = ["x64", "arm64", "Test"].map((name) => ({
    type: "add",
    list: "configurations",
    entry: { id: name, name },
  }));
  await api.project.edit({ projectId, baseRevision: 1, edits });
  const { address } = (await api.download.latest({ projectId })).link;

  await release(await build("arm 1", "arm64"));
  expect(await textAt(`${address}/download`)).toContain("Add ?configuration= with one of: arm64.");
  await release(await build("intel 1", "x64"));
  await release(await build("arm 2", "arm64"));
  await build("test", "Test");
  expect(await textAt(`${address}/download`)).toBe("intel 1");
  expect(await textAt(`${address}/download?configuration=arm64`)).toBe("arm 2");
  expect((await visit(`${address}/download?configuration=Test`)).status).toBe(404);
  const page = await visit(address);
  expect(page.builds.map(({ configuration }) => configuration)).toEqual(["x64", "arm64"]);
  for (const secret of ["Test", projectId]) expect(JSON.stringify(page)).not.toContain(secret);
});

test("only a finished build is shared, and not by viewers", async () => {
  const { api, workspaceId, projectId, build } = await setUp();
  const queued = await api.build.start({ projectId });
  await expect(api.download.createLink({ buildId: queued.id })).rejects.toThrow("no installer to share");
  const buildId = await build("installer");
  const { id: linkId } = await api.download.createLink({ buildId });
  const viewer = await createAuthor();
  await db.membership.create({ data: { workspaceId, userId: viewer.userId, role: "viewer" } });
  const input = { projectId, buildId, linkId, notes: "", released: true, expiresAt: null };
  for (const name of ["createLink", "createLatestLink", "setNotes", "setReleased", "setExpiry", "revoke"]) {
    await expect(viewer.api.download[name](input), name).rejects.toMatchObject({ code: "NOT_FOUND" });
  }
  expect((await viewer.api.download.ofBuild({ buildId })).links).toMatchObject([{ state: "active" }]);
});
