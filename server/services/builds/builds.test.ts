import { afterAll, expect, test } from "vitest";
import { closeDb, getDb } from "../../db";
import { createAuthor, createBuildableProject, setProduct, watchToEnd } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { changeBuild, logLine } from "./change-build";
import { watchBuild } from "./watch-build";

await useTestDatabase();
afterAll(closeDb);
const db = getDb();

async function queuedBuild() {
  const author = await createAuthor();
  const projectId = await createBuildableProject(author);
  const { id: buildId } = await author.api.build.start({ projectId });
  const log = (text) =>
    db.$transaction((tx) =>
      changeBuild(tx, { where: { id: buildId }, data: { progress: 0.5 }, lines: [logLine(text)] }),
    );
  const watch = (signal?) => watchBuild(author, { buildId, afterSeq: 0, signal });
  return { author, api: author.api, projectId, buildId, log, watch };
}

const nextLines = async (updates) => (await updates.next()).value.update.lines.map(({ text }) => text);

const listeners = () => db.$queryRaw`
  select pid from pg_stat_activity
  where datname = current_database() and application_name = 'setupsmith-listener' and query like 'listen%'`;

test("a project with errors is refused, naming the first, and nothing is queued", async () => {
  const { api } = await createAuthor();
  const { id: projectId } = await api.project.create();
  await expect(api.build.start({ projectId })).rejects.toMatchObject({
    code: "BAD_REQUEST",
    message: "This project cannot be built yet. Give the product a name.",
  });
  expect(await api.build.list({ projectId })).toEqual({ builds: [], nextCursor: null });
});

test("a build pins its configuration", async () => {
  const { api, projectId } = await queuedBuild();
  const edits = [
    ...setProduct({ version: "2.0-{product:configuration}" }),
    ...["x86", "x64"].map((name) => ({ type: "add", list: "configurations", entry: { id: `id-${name}`, name } })),
  ];
  await api.project.edit({ projectId, baseRevision: 1, edits });

  const build = await api.build.start({ projectId, configuration: "id-x64" });
  expect(build).toMatchObject({ configuration: "x64", version: "2.0-x64" });
  expect((await api.build.script({ buildId: build.id })).text).toMatch(/^AppVersion=2\.0-x64\r?$/m);
  expect(await api.project.list()).toMatchObject([{ version: "2.0-x86" }]);
  await expect(api.build.start({ projectId, configuration: "arm64" })).rejects.toThrow("No configuration is named");
});

test("a build has its job, and keeps the spec that it started with", async () => {
  const { api, projectId, buildId } = await queuedBuild();
  await api.project.edit({ projectId, baseRevision: 1, edits: setProduct({ version: "2.0" }) });

  expect(await db.$queryRaw`select id from graphile_worker.jobs where key = ${buildId}`).toHaveLength(1);
  expect((await api.build.list({ projectId })).builds).toMatchObject([
    { status: "queued", version: "1.0", revision: 1 },
  ]);
  expect((await api.build.script({ buildId })).text).toMatch(/^AppVersion=1\.0\r?$/m);
});

test("builds started together get numbers without gaps, and are listed in pages", async () => {
  const { api, projectId } = await queuedBuild();
  await Promise.all(Array.from({ length: 29 }, () => api.build.start({ projectId })));

  const first = await api.build.list({ projectId });
  const second = await api.build.list({ projectId, cursor: first.nextCursor });
  const numbers = [...first.builds, ...second.builds].map(({ number }) => number);
  expect(numbers).toEqual(Array.from({ length: 30 }, (_, index) => 30 - index));
  expect(second).toMatchObject({ builds: { length: 5 }, nextCursor: null });
});

test("cancelling ends the stream, and cancelling again changes nothing", async () => {
  const { author, api, buildId } = await queuedBuild();
  const watching = watchToEnd(author, buildId);
  const cancelled = await api.build.cancel({ buildId });

  expect(cancelled.status).toBe("cancelled");
  expect(await api.build.cancel({ buildId })).toEqual(cancelled);
  expect(await watching).toMatchObject({
    build: cancelled,
    log: "Waiting for a free worker.\nThe build was cancelled.",
  });
});

test("a watcher that comes back gets just the lines it missed", async () => {
  const { author, api, buildId, log } = await queuedBuild();
  await log("seen");
  await log("missed \0");
  await api.build.cancel({ buildId });

  expect((await watchToEnd(author, buildId, "2")).log).toBe("missed \uFFFD\nThe build was cancelled.");
  expect(await watchToEnd(author, buildId, "4")).toMatchObject({ build: { status: "cancelled" }, lines: [] });
});

test("watchers share one connection, which comes back when cut and closes after the last", async () => {
  const { log, watch } = await queuedBuild();
  const leaving = new AbortController();
  const watchers = [watch(leaving.signal), watch(leaving.signal), watch(leaving.signal)];
  await Promise.all(watchers.map(nextLines));
  await expect.poll(listeners, { timeout: 10_000 }).toHaveLength(1);

  const [{ pid }] = await listeners();
  await db.$executeRaw`select pg_terminate_backend(${pid}::int, 5000)`;
  await log("while cut");
  expect(await Promise.all(watchers.map(nextLines))).toEqual(Array(3).fill(["while cut"]));
  await expect.poll(listeners, { timeout: 10_000 }).toHaveLength(1);

  const ends = watchers.map((watcher) => watcher.next());
  leaving.abort();
  expect(await Promise.all(ends)).toMatchObject(Array(3).fill({ done: true }));
  await expect.poll(listeners, { timeout: 10_000 }).toHaveLength(0);
});

test("losing access ends an open stream", async () => {
  const { author, log, watch } = await queuedBuild();
  const updates = watch();
  await updates.next();
  await db.membership.deleteMany({ where: { userId: author.userId } });
  await log("private");
  await expect(updates.next()).rejects.toMatchObject({ kind: "not-found" });
});
