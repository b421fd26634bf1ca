import { randomBytes, randomUUID } from "node:crypto";
import { utimesSync } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { frameOf, sha256Of } from "@/e2e/support/http-author";
import { encodeFrameHeader, fromOutcome } from "@/spec/payload-upload";
import { closeDb, getDb } from "../../db";
import { getBlobStore } from "../../storage";
import { createAuthor, setProduct } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { exportProject } from "../exchange/export-project";
import { receiveAsset } from "../payload/assets";
import { recordBlobs } from "../payload/blob-records";
import { receiveBlobs } from "../payload/receive-blobs";
import { cleanUp } from "./clean-up";

await useTestDatabase();
afterAll(closeDb);
afterEach(() => vi.unstubAllEnvs());
const db = getDb();

const bodyOf = (...pieces) => Readable.from([Buffer.concat(pieces)]);
const held = ({ workspaceId }, content) => getBlobStore().has({ workspaceId, sha256: sha256Of(content) });
const upload = (author, projectId, content) => receiveBlobs(author, projectId, bodyOf(frameOf("a", content)));

async function commit(author, projectId, content) {
  const files = [{ path: "tool.exe", size: content.length, sha256: sha256Of(content), modified: 0 }];
  fromOutcome(await author.api.payload.commit({ projectId, release: { files, emptyFolders: [], sourceNames: [] } }));
}

async function projectWith(author, content, workspaceId?) {
  const { id } = await author.api.project.create({ workspaceId });
  await upload(author, id, content);
  await commit(author, id, content);
  return id;
}

async function passDays(days) {
  for (const [table, columns] of Object.entries({
    Blob: ["touchedAt", "doomedAt", "erasedAt"],
    Manifest: ["createdAt"],
    Build: ["finishedAt"],
    ProjectVersion: ["changedAt"],
  })) {
    await db.$executeRawUnsafe(
      `update "${table}" set ${columns.map((name) => `"${name}" = "${name}" - interval '${days} days'`).join()}`,
    );
  }
}

async function cleanUpDaily(times) {
  for (let run = 0; run < times; run++) {
    await passDays(2);
    await cleanUp(db);
  }
}

test("the collector takes what nothing uses, and leaves files, old versions, assets, installers and templates", async () => {
  const author = await createAuthor();
  const [old, current, abandoned, erased, inTemplate, installer, orphan, ofTeam] = Array.from({ length: 8 }, () =>
    randomBytes(9),
  );
  const projectId = await projectWith(author, old);
  for (const content of [current, abandoned, installer]) await upload(author, projectId, content);
  await commit(author, projectId, current);
  await receiveAsset(author, { projectId, sort: "document", fileName: "a.txt" }, bodyOf(Buffer.from("Terms")));
  const { id: buildId } = await author.api.build.start({ projectId });
  await db.build.update({ where: { id: buildId }, data: { status: "succeeded", sha256: sha256Of(installer) } });
  const team = { workspaceId: (await author.api.workspace.create({ name: "Team" })).id };
  const gone = [
    await projectWith(author, erased),
    await projectWith(author, inTemplate),
    await projectWith(author, ofTeam, team.workspaceId),
  ];
  const details = { name: "Kept", description: "", tags: [], questions: [] };
  await author.api.template.publish({ projectId: gone[1], details, audience: "workspace", files: ["tool.exe"] });
  for (const id of gone) {
    await author.api.project.delete({ projectId: id });
    await author.api.project.erase({ projectId: id });
  }
  await author.api.workspace.delete(team);
  await author.api.project.delete({ projectId });
  const { sha256 } = await getBlobStore().put(author.workspaceId, bodyOf(orphan));
  utimesSync(await getBlobStore().localPath({ workspaceId: author.workspaceId, sha256 }), 1, 1);

  await cleanUp(db);
  await cleanUp(db);
  expect(await held(author, abandoned)).toBe(true);
  await cleanUpDaily(3);
  for (const content of [old, current, Buffer.from("Terms"), installer, inTemplate])
    expect(await held(author, content)).toBe(true);
  for (const content of [abandoned, erased, orphan]) expect(await held(author, content)).toBe(false);
  expect(await held(team, ofTeam)).toBe(false);
  expect(await db.blob.count()).toBe(5);
});

test("a blob that an upload was told it need not send stays, however old", async () => {
  const [author, content] = [await createAuthor(), randomBytes(9)];
  const { id: projectId } = await author.api.project.create();
  await upload(author, projectId, content);
  await passDays(30);
  expect(await author.api.payload.missingBlobs({ projectId, hashes: [sha256Of(content)] })).toEqual([]);
  await cleanUp(db);
  await commit(author, projectId, content);
  await cleanUpDaily(2);
  expect(await held(author, content)).toBe(true);
});

test("a doomed blob is asked for again, and one that is erased under an upload is never acknowledged", async () => {
  const [author, content] = [await createAuthor(), randomBytes(9)];
  const { id: projectId } = await author.api.project.create();
  const missing = () => author.api.payload.missingBlobs({ projectId, hashes: [sha256Of(content)] });
  await upload(author, projectId, content);
  await cleanUpDaily(1);
  expect(await missing()).toHaveLength(1);

  const stored = await getBlobStore().put(author.workspaceId, bodyOf(content));
  await cleanUpDaily(1);
  await expect(recordBlobs(db, author.workspaceId, [stored])).rejects.toThrow("Try again");
  expect(await missing()).toHaveLength(1);
  await upload(author, projectId, content);
  await cleanUp(db);
  expect([await missing(), await held(author, content)]).toEqual([[], true]);
});

test("retention keeps releases, shared builds, the newest ten and named versions, and is off unless asked for", async () => {
  const author = await createAuthor();
  const projectId = await projectWith(author, randomBytes(9));
  const ids = [];
  for (let number = 1; number <= 14; number++) {
    await author.api.project.edit({ projectId, baseRevision: 0, edits: setProduct({ version: `${number}` }) });
    ids.push((await author.api.build.start({ projectId })).id);
  }
  await db.build.updateMany({ where: { projectId }, data: { status: "succeeded", finishedAt: new Date() } });
  await author.api.download.setReleased({ buildId: ids[0], released: true });
  await author.api.download.createLink({ buildId: ids[1] });
  await author.api.download.revoke({ linkId: (await author.api.download.createLink({ buildId: ids[2] })).id });
  await author.api.history.name({ projectId, version: 1, name: "Start" });
  const numbers = async (model) =>
    (await model.findMany({ where: { projectId }, orderBy: { number: "asc" } })).map(({ number }) => number);

  await cleanUpDaily(1);
  expect(await numbers(db.build)).toHaveLength(14);
  vi.stubEnv("SETUPSMITH_KEEP_BUILD_DAYS", "3");
  await cleanUp(db);
  expect(await numbers(db.build)).toHaveLength(14);
  await cleanUpDaily(1);
  expect((await numbers(db.build)).slice(0, 4)).toEqual([1, 2, 5, 6]);
  expect((await numbers(db.projectVersion)).slice(0, 4)).toEqual([1, 3, 4, 7]);
});

test("the quota covers all of an account's workspaces, and the parts of a joined file count once", async () => {
  vi.stubEnv("SETUPSMITH_MAX_ACCOUNT_BYTES", "5000");
  const [author, parts] = [await createAuthor(), [randomBytes(1000), randomBytes(1000)]];
  const { id: projectId } = await author.api.project.create();
  const whole = Buffer.concat(parts);
  const join = () =>
    receiveBlobs(
      author,
      projectId,
      bodyOf(encodeFrameHeader({ path: "a", size: 2000, sha256: sha256Of(whole), parts: parts.map(sha256Of) })),
    );
  await upload(author, projectId, parts[0]);
  await expect(join()).rejects.toThrow("some of its parts have not been uploaded");
  await upload(author, projectId, parts[1]);
  await join();
  await commit(author, projectId, whole);

  const second = await projectWith(author, randomBytes(3000), (await author.api.workspace.create({ name: "More" })).id);
  await expect(upload(author, second, randomBytes(1))).rejects.toThrow(/used up their .* of storage/);
  await expect(author.api.build.start({ projectId })).rejects.toThrow("There is no room");
  await author.api.project.edit({ projectId, baseRevision: 0, edits: setProduct({ name: "Still saves" }) });
  await projectWith(await createAuthor(), randomBytes(3000));
});

test("uploads that run side by side cannot use the same room, and one that breaks off gives it back", async () => {
  vi.stubEnv("SETUPSMITH_MAX_ACCOUNT_BYTES", "5000");
  const author = await createAuthor();
  const { id: projectId } = await author.api.project.create();
  const slowBody = new PassThrough();
  slowBody.write(frameOf("slow", randomBytes(3000)).subarray(0, 500));
  const slow = receiveBlobs(author, projectId, slowBody);
  await expect.poll(() => db.reservation.count()).toBe(1);
  await expect(upload(author, projectId, randomBytes(3000))).rejects.toThrow(/used up their .* of storage/);
  slowBody.end();
  await expect(slow).rejects.toThrow("broke off");

  // What a killed process left behind.
  const { workspaceId } = author;
  await db.reservation.create({ data: { id: randomUUID(), workspaceId, size: 5000, expiresAt: new Date(0) } });
  await upload(author, projectId, randomBytes(3000));
  await Promise.allSettled(Array.from({ length: 8 }, () => upload(author, projectId, randomBytes(900))));
  const { _sum } = await db.blob.aggregate({ where: { workspaceId }, _sum: { size: true } });
  expect(_sum.size).toBeLessThanOrEqual(5000);
});

test("sending one file in ever new parts does not fill the store", async () => {
  vi.stubEnv("SETUPSMITH_MAX_ACCOUNT_BYTES", "5000");
  const [author, whole] = [await createAuthor(), randomBytes(1000)];
  const { id: projectId } = await author.api.project.create();
  async function sendCutAt(cut) {
    const parts = [whole.subarray(0, cut), whole.subarray(cut)];
    const join = encodeFrameHeader({ path: "a", size: 1000, sha256: sha256Of(whole), parts: parts.map(sha256Of) });
    for (const part of parts) await upload(author, projectId, part);
    await receiveBlobs(author, projectId, bodyOf(join));
  }
  for (let cut = 1; cut <= 8; cut++) await sendCutAt(cut);
  await expect(sendCutAt(9)).rejects.toThrow(/used up their .* of storage/);
});

test("work that takes a processor is limited for each account", async () => {
  vi.stubEnv("SETUPSMITH_BUILDS_PER_MINUTE", "1");
  const author = await createAuthor();
  const projectId = await projectWith(author, randomBytes(9));
  const release = { files: [], emptyFolders: [], sourceNames: [] };
  expect(await author.api.project.import({ release, main: "setup.iss" })).toMatchObject({ ok: false });
  for (const next of [
    () => author.api.project.import({ release, main: "setup.iss" }),
    () => exportProject(author, { projectId, form: "script" }),
    () => author.api.signing.upload({ workspaceId: author.workspaceId, file: "", password: "" }),
  ]) {
    await expect(next()).rejects.toThrow("Too many imports, exports and signing keys");
  }
});

test("uploads and builds are limited for each account, a minute at a time", async () => {
  vi.stubEnv("SETUPSMITH_UPLOADS_PER_MINUTE", "1");
  vi.stubEnv("SETUPSMITH_BUILDS_PER_MINUTE", "2");
  const author = await createAuthor();
  const projectId = await projectWith(author, randomBytes(9));
  await expect(upload(author, projectId, randomBytes(9))).rejects.toThrow(
    /Too many uploads: the limit is 1 a minute. Try again in \d+ s/,
  );
  const started = await Promise.allSettled([1, 2, 3, 4].map(() => author.api.build.start({ projectId })));
  expect(started.map(({ reason }) => reason?.code).sort()).toEqual([
    "TOO_MANY_REQUESTS",
    "TOO_MANY_REQUESTS",
    undefined,
    undefined,
  ]);
  await projectWith(await createAuthor(), randomBytes(9));
  await db.rateWindow.updateMany({ data: { startedAt: new Date(Date.now() - 61_000) } });
  await author.api.build.start({ projectId });
});
