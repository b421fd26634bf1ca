import { cpSync, readdirSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { afterAll, expect, test } from "vitest";
import { closeDb, getDb } from "../../db";
import { withConnection } from "../../startup/connect";
import { migrate, migrationsFolder } from "../../startup/migrate";
import { getBlobStore } from "../../storage";
import { createAuthor, createBuildableProject, setProduct } from "../../testing/authors";
import { createEmptyDatabase, createScratchFolder, useTestDatabase } from "../../testing/database";
import { recordBlobs } from "../payload/blob-records";
import { lockProject } from "../projects/lock-project";
import { addVersion, pinVersion } from "./record-versions";

await useTestDatabase();
afterAll(closeDb);
const db = getDb();

/** Version 1 is the project as it was found, and version 2 its author's first edit. */
async function setUp() {
  const author = await createAuthor();
  const { api, workspaceId } = author;
  const projectId = await createBuildableProject(author);
  return {
    api,
    projectId,
    edit: (edits, by = author) => by.api.project.edit({ projectId, baseRevision: 0, edits }),
    list: async () => (await api.history.list({ projectId })).versions,
    age: (column, minutes) =>
      db.projectVersion.updateMany({
        where: { projectId, isOpen: true },
        data: { [column]: new Date(Date.now() - minutes * 60_000) },
      }),
    async join(role) {
      const member = await createAuthor();
      await db.user.update({ where: { id: member.userId }, data: { name: role } });
      await db.membership.create({ data: { workspaceId, userId: member.userId, role } });
      return member;
    },
    async upload(contents, by = author) {
      const files = [];
      for (const [name, text] of Object.entries(contents)) {
        const blob = await getBlobStore().put(workspaceId, Readable.from([Buffer.from(text)]));
        await recordBlobs(db, workspaceId, [blob]);
        files.push({ path: name, ...blob, modified: 0 });
      }
      await by.api.payload.commit({ projectId, release: { files, emptyFolders: [], sourceNames: [] } });
    },
  };
}

test("one author's stretch of edits is one version, and copies no spec until it ends", async () => {
  const { projectId, edit, list, age } = await setUp();
  for (const version of ["1.1", "1.2"]) await edit(setProduct({ version }));
  expect(await list()).toMatchObject([
    { number: 2, isOpen: true, author: "Author" },
    { cause: "found", author: null },
  ]);
  const stored = async (number) => (await db.projectVersion.findFirst({ where: { projectId, number } })).spec;
  expect(await stored(2)).toEqual({});

  await age("changedAt", 6);
  await edit(setProduct({ version: "1.3" }));
  await age("createdAt", 31);
  await edit(setProduct({ version: "1.4" }));
  await age("changedAt", 6);
  expect((await list())[0]).toMatchObject({ number: 4, isOpen: false });
  expect((await Promise.all([2, 3, 4].map(stored))).map(({ product }) => product.version)).toEqual([
    "1.2",
    "1.3",
    "1.4",
  ]);
});

/** Saves version 2.0 while `work` holds the project's lock. */
async function saveDuring({ projectId, edit }, work) {
  let saving: Promise<unknown> | undefined;
  await db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    saving = edit(setProduct({ version: "2.0" }));
    await expect
      .poll(
        () =>
          db.$executeRaw`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`,
      )
      .toBe(1);
    await work(tx);
  });
  await saving;
}

test("a save that waits while a version is added comes after it", async () => {
  const project = await setUp();
  const { api, projectId, list } = project;
  await api.build.start({ projectId });
  await saveDuring(project, (tx) => addVersion(tx, projectId, { cause: "files" }));
  expect(await list()).toMatchObject([{ number: 4, isOpen: true }, { cause: "files", isOpen: false }, {}, {}]);
});

test("a save that waits for a build to close its version goes into a new one", async () => {
  const project = await setUp();
  const { projectId, list } = project;
  await saveDuring(project, (tx) => pinVersion(tx, projectId));
  expect(await list()).toMatchObject([{ number: 3, isOpen: true, author: "Author" }, { number: 2 }, { number: 1 }]);
  const closed = await db.projectVersion.findFirst({ where: { projectId, number: 2 } });
  expect(closed.spec.product.version).toBe("1.0");
});

test("changes belong to who made them, not to who builds or uploads next", async () => {
  const { api, projectId, edit, list, join, upload } = await setUp();
  const editor = await join("editor");
  await edit(setProduct({ publisher: "Acme" }), editor);
  expect(await api.build.start({ projectId })).toMatchObject({ versionNumber: 3 });
  expect(await api.build.start({ projectId })).toMatchObject({ versionNumber: 3 });
  await edit(setProduct({ website: "https://example.com" }));
  await upload({ "notes.exe": "MZ2" }, editor);
  expect((await list()).map(({ cause, author, builds }) => [cause, author, builds])).toEqual([
    ["files", "editor", []],
    ["edits", "Author", []],
    ["edits", "editor", [1, 2]],
    ["edits", "Author", []],
    ["found", null, []],
  ]);
  expect((await api.history.compare({ projectId, from: 2, to: 3 })).items.shown).toMatchObject([
    { title: "Product", fields: [{ label: "Publisher", before: "(empty)", after: "Acme" }] },
  ]);
});

test("edits that are undone leave no version, and an untouched project has its first", async () => {
  const { api, projectId, edit } = await setUp();
  await api.build.start({ projectId });
  for (const version of ["9", "1.0"]) await edit(setProduct({ version }));
  expect(await api.build.start({ projectId })).toMatchObject({ versionNumber: 2 });
  const { id } = await api.project.create();
  expect((await api.history.list({ projectId: id })).versions).toMatchObject([{ number: 1, cause: "found" }]);
});

test("a name pins the state, and a second name does not replace it", async () => {
  const { api, projectId, edit } = await setUp();
  expect(await api.history.name({ projectId, version: 2, name: " <b>First</b> " })).toEqual({ number: 2 });
  expect(await api.history.name({ projectId, version: "current", name: "Second" })).toEqual({ number: 3 });
  await edit(setProduct({ version: "2.0" }));
  const named = async () => (await api.history.list({ projectId, onlyNamed: true })).versions.map(({ name }) => name);
  expect(await named()).toEqual(["Second", "<b>First</b>"]);
  expect((await api.history.compare({ projectId, from: 3, to: "current" })).script).toMatchObject({
    added: 3,
    removed: 3,
  });
  await api.history.name({ projectId, version: 3, name: "" });
  expect(await named()).toEqual(["<b>First</b>"]);
  await expect(api.history.name({ projectId, version: 9, name: "x" })).rejects.toThrow("no version 9");
});

test("a restore brings back design and files as a new version, and keeps what it replaces", async () => {
  const { api, projectId, edit, list, upload } = await setUp();
  const old = await api.project.get({ projectId });
  await upload({ "notes.exe": "MZ2", "new.txt": "new" });
  await edit(setProduct({ version: "2.0" }));
  const recent = await api.project.get({ projectId });
  expect((await api.history.compare({ projectId, from: 2, to: 4 })).files.shown).toEqual([
    { type: "added", path: "new.txt", after: 3 },
    { type: "changed", path: "notes.exe", before: 2, after: 3 },
  ]);

  expect(await api.history.restore({ projectId, version: 2 })).toEqual({ number: 5, replaced: 4 });
  expect(await api.project.get({ projectId })).toEqual({ ...old, revision: recent.revision + 1 });
  expect((await list())[0]).toMatchObject({ cause: "restore", restoredFrom: 2, author: "Author" });
  await api.history.restore({ projectId, version: 4 });
  expect(await api.project.get({ projectId })).toEqual({ ...recent, revision: recent.revision + 2 });
});

test("viewers read the history, and strangers do not", async () => {
  const { projectId, join } = await setUp();
  const [viewer, stranger] = [await join("viewer"), await createAuthor()];
  expect((await viewer.api.history.compare({ projectId, from: 1, to: 2 })).items.count).toBe(1);
  for (const call of [
    () => viewer.api.history.restore({ projectId, version: 1 }),
    () => viewer.api.history.name({ projectId, version: 1, name: "x" }),
    () => stranger.api.history.list({ projectId }),
    () => stranger.api.history.compare({ projectId, from: 1, to: 2 }),
  ])
    await expect(call()).rejects.toMatchObject({ code: "NOT_FOUND" });
});

test("a build lists its contents and changes, and is built again from what it pinned", async () => {
  const { api, projectId, edit, upload } = await setUp();
  await edit(["x64", "arm64"].map((name) => ({ type: "add", list: "configurations", entry: { id: name, name } })));
  async function build(configuration, status = "succeeded") {
    const { id } = await api.build.start({ projectId, configuration });
    return db.build.update({ where: { id }, data: { status } });
  }
  const first = await build("x64");
  await upload({
    "notes.exe": "MZ2",
    ...Object.fromEntries(Array.from({ length: 201 }, (_, n) => [`docs/${n}.txt`, "doc"])),
  });
  await edit([{ type: "add", list: "registry", entry: { id: "mode", name: "Mode", data: "fast" } }]);
  expect(await api.build.changes({ buildId: (await build("arm64")).id })).toBeNull();
  await build("x64", "failed");
  const buildId = (await build("x64")).id;

  expect(await api.build.changes({ buildId })).toMatchObject({
    previous: { number: 1 },
    comparison: { files: { added: 201, changed: 1, removed: 0 }, items: { shown: [{ type: "added" }] } },
  });
  expect(await api.build.contents({ buildId })).toMatchObject({
    count: 202,
    size: 606,
    nextCursor: 200,
    parts: [{ part: "files" }, { part: "shortcuts", count: 1 }, { part: "registry", count: 1 }],
  });
  expect((await api.build.contents({ buildId, cursor: 200 })).rows).toHaveLength(2);
  expect((await api.build.contents({ buildId, search: "DOCS\\200" })).rows).toEqual([
    { title: "{app}\\docs\\200.txt", detail: "", size: 3 },
  ]);

  const again = await api.build.again({ buildId: first.id });
  expect(again).toMatchObject({ number: 5, configuration: "x64", versionNumber: 2, manifestId: first.manifestId });
  expect(await api.build.script({ buildId: again.id })).toEqual(await api.build.script({ buildId: first.id }));
});

test("the migration gives each state that was built a version", async () => {
  const [url, earlier] = [await createEmptyDatabase(), createScratchFolder()];
  const names = readdirSync(migrationsFolder()).sort();
  for (const name of names.slice(
    0,
    names.findIndex((each) => each.endsWith("_history_and_downloads")),
  )) {
    cpSync(path.join(migrationsFolder(), name), path.join(earlier, name), { recursive: true });
  }
  await migrate(url, earlier);
  await withConnection(url, (client) =>
    client.query(`
      set session_replication_role = replica; -- Leaves out the rows that builds point to.
      insert into "Project" (id, "workspaceId", spec, "updatedAt") values (md5('p')::uuid, md5('w')::uuid, '{}', now());
      insert into "Manifest" (id, "workspaceId", content, "fileCount", "totalBytes") values (md5('m')::uuid, md5('w')::uuid, '{}', 0, 0);
      insert into "Build" (id, "projectId", number, spec, version, revision, "manifestId")
      select gen_random_uuid(), md5('p')::uuid, number, to_json(revision), '', revision, md5(files)::uuid
      from (values (1, 4, null), (2, 4, null), (3, 4, 'm'), (4, 7, 'm')) as built (number, revision, files)`),
  );
  await migrate(url);
  const { rows } = await withConnection(url, (client) =>
    client.query({
      text: `select version.number, version.spec, version."manifestId" is not null from "Build" build
             join "ProjectVersion" version on version.number = build."versionNumber" order by build.number`,
      rowMode: "array",
    }),
  );
  expect(rows).toEqual([
    [1, 4, false],
    [1, 4, false],
    [2, 4, true],
    [3, 7, true],
  ]);
});
