// One web process and workers that come and go, over the local store on a small disk.
import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readdirSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { createScratchFolder } from "@/server/testing/database";
import { start } from "../start/running";
import { kill, startCluster } from "../support/cluster";
import { frameOf, HttpAuthor } from "../support/http-author";
import { openSmallDisk } from "./small-disk";

const PATIENTLY = { timeout: 60_000, interval: 50 };
const dataDir = createScratchFolder();
const disk = openSmallDisk(dataDir);
const cluster = await startCluster(createScratchFolder(), { SETUPSMITH_DATA: dataDir });
afterAll(async () => {
  await cluster.stop();
  disk.close();
});
const web = await cluster.startWeb();
const [author, other] = [await HttpAuthor.signUp(web.url), await HttpAuthor.signUp(web.url)];

/** Takes the compressor most of a second. */
const slowContent = () => Buffer.from(randomBytes(1_000_000).toString("hex"));
const rowOf = async (buildId) => (await cluster.sql('select * from "Build" where id = $1', [buildId]))[0];

async function queue(who, content?) {
  const projectId = await who.createProject(content);
  return { projectId, buildId: (await who.api.build.start.mutate({ projectId })).id };
}

async function killInAttempt(buildId, attempt) {
  const worker = await cluster.startWorker();
  await expect.poll(() => rowOf(buildId), PATIENTLY).toMatchObject({ status: "running", attempt });
  await kill(worker);
}

test("a build that keeps killing its workers fails with a reason, and offers no installer", async () => {
  const { projectId, buildId } = await queue(author, slowContent());
  for (const attempt of [1, 2, 3]) {
    await killInAttempt(buildId, attempt);
    await expect(author.download(buildId)).rejects.toThrow("has not produced an installer");
    // Spares the wait that the next test sits out.
    await cluster.sql(
      `delete from "WorkerHeartbeat"; update graphile_worker._private_jobs set locked_at = locked_at - interval '1 minute'`,
    );
  }
  const worker = await cluster.startWorker();
  expect(await author.buildEnd(projectId)).toMatchObject({
    status: "failed",
    sha256: null,
    error: expect.stringContaining("stopped unexpectedly 3 times"),
  });
  await worker.stop();
});

test("a killed worker's build is taken over within 30 seconds, and a backlog holds up no other workspace", async () => {
  const killed = await queue(author, slowContent());
  await killInAttempt(killed.buildId, 1);
  const killedAt = Date.now();

  const projectId = await author.createProject();
  for (let count = 0; count < 7; count++) await author.api.build.start.mutate({ projectId });
  const late = await queue(other);
  const worker = await cluster.startWorker();
  const { startedAt, status } = await author.buildEnd(killed.projectId);
  expect(status).toBe("succeeded");
  expect(Date.parse(startedAt) - killedAt).toBeLessThan(30_000);

  await author.buildEnd(projectId);
  const overtaken = await cluster.sql('select from "Build" where "projectId" = $1 and "startedAt" > $2', [
    projectId,
    (await rowOf(late.buildId)).startedAt,
  ]);
  expect(overtaken.length).toBeGreaterThanOrEqual(6);
  await expect.poll(() => readdirSync(path.join(dataDir, "build-scratch")), PATIENTLY).toEqual([]);
  await worker.stop();
});

test("a full disk gives a clear message and no partial installer, and service returns with room", async () => {
  const projectId = await author.createProject(randomBytes(1000));
  const worker = await cluster.startWorker();
  const pids = [web.process.pid, worker.process.pid];
  disk.fill(pids);
  const upload = await author.send(projectId, frameOf("new", randomBytes(500_000)));
  expect([upload.status, await upload.json()]).toEqual([503, { message: expect.stringContaining("disk is full") }]);
  await author.api.build.start.mutate({ projectId });
  expect(await author.buildEnd(projectId)).toMatchObject({
    status: "failed",
    sha256: null,
    error: expect.stringMatching(/^The server's disk is full/),
  });

  disk.free(pids);
  await author.release(projectId, randomBytes(500_000));
  await author.api.build.start.mutate({ projectId });
  expect(await author.buildEnd(projectId)).toMatchObject({ status: "succeeded" });
  await worker.stop();
});

test("a backup restored into an empty data folder rebuilds a project to the same bytes", async () => {
  const worker = await cluster.startWorker();
  const { id: projectId } = await author.api.project.create.mutate();
  await author.api.payload.useSample.mutate({ projectId });
  await author.api.build.start.mutate({ projectId });
  const { id: buildId } = await author.buildEnd(projectId);
  const installer = await author.download(buildId);
  await worker.stop();

  const [backup, empty] = [path.join(createScratchFolder(), "backup"), createScratchFolder()];
  const cli = (env, ...args) =>
    promisify(execFile)(process.execPath, ["bin/setupsmith.js", ...args], { env: { ...process.env, ...env } });
  expect((await cli(cluster.env, "backup", backup)).stdout).toMatch(/^Saved the database, the secret and \d+ files/);
  await expect(cli(cluster.env, "restore", backup)).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining("The database is not empty"),
  });
  await cli({ SETUPSMITH_DATA: empty }, "restore", backup);

  const restored = author.at(await start({ dataDir: empty }));
  expect((await restored.download(buildId)).equals(installer)).toBe(true);
  await restored.api.build.start.mutate({ projectId });
  const rebuilt = await restored.buildEnd(projectId);
  expect([rebuilt.number, (await restored.download(rebuilt.id)).equals(installer)]).toEqual([2, true]);
});
