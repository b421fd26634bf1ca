import { afterAll, expect, test } from "vitest";
import { createEntry } from "@/spec";
import { closeDb } from "../../db";
import { createAuthor, createBuildableProject, setProduct } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { receiveAsset } from "../payload/assets";

await useTestDatabase();
afterAll(closeDb);

async function newProject() {
  const author = await createAuthor();
  const { api } = author;
  const { id: projectId } = await api.project.create();
  const edit = (edits, baseRevision = 0) => api.project.edit({ projectId, baseRevision, edits });
  return { author, api, projectId, edit, get: () => api.project.get({ projectId }) };
}

function addValue(values = {}) {
  return { type: "add", list: "registry", entry: createEntry("registry", values) };
}

test("each new project has an AppId of its own", async () => {
  const [first, second] = [await (await newProject()).get(), await (await newProject()).get()];
  expect(first).toMatchObject({ revision: 0, manifestId: null, assets: [] });
  expect(first.spec.product.appId).toMatch(/^\{[0-9A-F]{8}(-[0-9A-F]{4}){3}-[0-9A-F]{12}\}$/);
  expect(second.spec.product.appId).not.toBe(first.spec.product.appId);
});

test("an edit returns the spec only when someone else edited first", async () => {
  const { edit } = await newProject();
  expect(await edit(setProduct({ name: "Notes" }))).toEqual({ revision: 1 });
  expect(await edit(setProduct({ version: "2" }))).toMatchObject({
    revision: 2,
    spec: { product: { name: "Notes", version: "2" } },
  });
});

test("an edit that is only for the current revision saves nothing over a later one", async () => {
  const { api, projectId, edit } = await newProject();
  await edit(setProduct({ name: "Theirs" }));
  const late = { projectId, baseRevision: 0, edits: setProduct({ name: "Mine" }), onlyIfCurrent: true };
  expect(await api.project.edit(late)).toMatchObject({ revision: 1, spec: { product: { name: "Theirs" } } });
  expect(await api.project.edit({ ...late, baseRevision: 1 })).toEqual({ revision: 2 });
});

test("of saves for the same revision that arrive together, one is kept and the others get it to merge", async () => {
  const { api, projectId, edit, get } = await newProject();
  await edit([addValue()]);
  const results = await Promise.all(
    Array.from({ length: 8 }, () =>
      api.project.edit({ projectId, baseRevision: 1, edits: [addValue()], onlyIfCurrent: true }),
    ),
  );
  expect(results.map(({ revision, spec }) => `${revision} ${spec?.registry.length}`).sort()).toEqual([
    ...Array(7).fill("2 2"),
    "2 undefined",
  ]);
  expect((await get()).spec.registry).toHaveLength(2);
});

test("a watcher hears of edits and releases, until the project is deleted", async () => {
  const { api, projectId, edit, get } = await newProject();
  const news = (await api.project.watch({ projectId }))[Symbol.asyncIterator]();
  expect((await news.next()).value).toMatchObject({ revision: 0, manifestId: null, assets: [] });
  await edit(setProduct({ name: "Notes" }));
  expect((await news.next()).value.revision).toBe(1);
  await edit(setProduct({ publisher: "Acme" }));
  expect((await news.next()).value.revision).toBe(2);
  await api.payload.useSample({ projectId });
  const { revision, manifestId, assets } = await get();
  expect((await news.next()).value).toMatchObject({ revision, manifestId, assets });
  await api.project.delete({ projectId });
  await expect(news.next()).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("a watcher that is busy misses no other change behind a later save", async () => {
  const { author, api, projectId, edit } = await newProject();
  await edit(setProduct({ name: "Notes" }));
  const [busy, prompt] = await Promise.all(
    [1, 2].map(async () => (await api.project.watch({ projectId }))[Symbol.asyncIterator]()),
  );
  for (const watcher of [busy, prompt]) await watcher.next();
  await edit(setProduct({ version: "2" }));
  for (const watcher of [busy, prompt]) await watcher.next();

  const { name } = await receiveAsset(author, { projectId, sort: "document", fileName: "a.txt" }, [
    Buffer.from("Text"),
  ]);
  await edit(setProduct({ version: "3" }));
  while ((await prompt.next()).value.revision < 3);
  expect((await busy.next()).value).toMatchObject({ revision: 3, assets: [name] });
  for (const watcher of [busy, prompt]) await watcher.return();
});

test("edits that arrive together are all kept, each under its own revision", async () => {
  const { edit, get } = await newProject();
  const edits = Array.from({ length: 30 }, () => addValue());
  // The first opens a version, after which the others race without a transaction.
  const results = [await edit([edits[0]]), ...(await Promise.all(edits.slice(1).map((one) => edit([one]))))];

  expect(results.map(({ revision }) => revision).sort((a, b) => a - b)).toEqual(edits.map((_, index) => index + 1));
  const { spec } = await get();
  expect(spec.registry.map(({ id }) => id).sort()).toEqual(edits.map(({ entry }) => entry.id).sort());
});

test("awkward text is stored intact", async () => {
  const name = `"Tom's" & {Co}; 100% \\ 日本語 🎉`;
  const { edit, get } = await newProject();
  await edit(setProduct({ name }));
  expect((await get()).spec.product.name).toBe(name);
});

test("a malformed edit is refused, with those sent beside it", async () => {
  const { edit, get } = await newProject();
  const edits = [...setProduct({ name: "Notes" }), ...setProduct({ architecture: "mips" })];
  await expect(edit(edits)).rejects.toMatchObject({ code: "BAD_REQUEST" });
  expect(await get()).toMatchObject({ revision: 0, spec: { product: { name: "" } } });
});

test("an edit that takes the spec over 16 MiB is refused and changes nothing", async () => {
  const { edit, get } = await newProject();
  const megabytes = (count) => Array.from({ length: count }, () => addValue({ name: "x".repeat(2 ** 20) }));
  await edit(megabytes(1));
  await expect(edit(megabytes(15))).rejects.toMatchObject({
    code: "PAYLOAD_TOO_LARGE",
    message: expect.stringContaining("16 MiB"),
  });
  expect((await get()).spec.registry).toHaveLength(1);
});

test("the list shows one's own projects, last changed first, with the last build", async () => {
  const author = await createAuthor();
  await newProject();
  const { id: emptyId } = await author.api.project.create();
  const projectId = await createBuildableProject(author);
  await author.api.build.start({ projectId });
  await author.api.build.start({ projectId });

  expect(await author.api.project.list()).toMatchObject([
    { id: projectId, name: "Notes", version: "1.0", icon: "", fileCount: 1, lastBuild: { number: 2 } },
    { id: emptyId, name: "", fileCount: 0, lastBuild: null },
  ]);
});

test("deleting hides a project and cancels its builds, and restoring brings it back", async () => {
  const author = await createAuthor();
  const { project, build } = author.api;
  const projectId = await createBuildableProject(author);
  const { id: buildId } = await build.start({ projectId });
  const [before] = await project.list();

  await project.delete({ projectId });
  expect(await project.list()).toEqual([]);
  await expect(project.get({ projectId })).rejects.toMatchObject({ code: "NOT_FOUND" });
  await expect(build.script({ buildId })).rejects.toMatchObject({ code: "NOT_FOUND" });

  await project.restore({ projectId });
  expect(await project.list()).toMatchObject([{ ...before, lastBuild: { status: "cancelled" } }]);
});
