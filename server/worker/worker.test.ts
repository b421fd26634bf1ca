import { spawn } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { existsSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { getPriority } from "node:os";
import path from "node:path";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { prose } from "../build/testing/noise";
import { closeDb, getDb } from "../db";
import { logger } from "../logger";
import { downloadBuild } from "../services/builds/download-build";
import { checkHealth } from "../services/health";
import { recordBlobs } from "../services/payload/blob-records";
import { getSettings } from "../settings";
import { packageRoot } from "../startup/package-root";
import { getBlobStore } from "../storage";
import { createAuthor, createBuildableProject, setProduct, watchToEnd } from "../testing/authors";
import { useTestDatabase } from "../testing/database";
import { claimBuild } from "./claim-build";
import { runWorker } from "./run-worker";

const { dataDir } = await useTestDatabase();
afterAll(closeDb);
const db = getDb();
const scratch = path.join(dataDir, "build-scratch");
const PATIENT = { timeout: 30_000 };
const onLinux = test.runIf(process.platform === "linux");

/** Text that takes the compressor about a second for each megabyte. */
const slowContent = (megabytes) => Buffer.from(randomBytes(megabytes * 2 ** 19).toString("hex"));

async function startWorker(limits = {}) {
  const worker = await runWorker({ ...getSettings().limits, ...limits });
  let stopped: Promise<void> | undefined;
  const stop = () => (stopped ??= worker.stop());
  onTestFinished(stop);
  return { stop };
}

async function startBuild(content?, product = {}) {
  const author = await createAuthor();
  const projectId = await createBuildableProject(author, content);
  await author.api.project.edit({ projectId, baseRevision: 1, edits: setProduct(product) });
  const { id: buildId } = await author.api.build.start({ projectId });
  onTestFinished(() => author.api.build.cancel({ buildId }));
  return {
    author,
    projectId,
    buildId,
    row: () => db.build.findUniqueOrThrow({ where: { id: buildId } }),
    end: () => watchToEnd(author, buildId),
    download: () => downloadBuild(author, new Request("http://localhost/"), buildId),
  };
}

/** Build processes and their encoders, known by working in the scratch folder. */
function buildProcesses() {
  return readdirSync("/proc").filter((pid) => {
    try {
      return readlinkSync(`/proc/${pid}/cwd`).startsWith(scratch);
    } catch {
      return false;
    }
  });
}

/** What `read` gives for each of those. Encoders come and go, and one that has gone is left out. */
function readEach(read) {
  return buildProcesses().flatMap((pid) => {
    try {
      return [read(pid)];
    } catch {
      return [];
    }
  });
}

const readProc = (file) => readEach((pid) => readFileSync(`/proc/${pid}/${file}`, "utf8")).join();
const untilEncoding = () => expect.poll(() => readProc("cmdline"), PATIENT).toContain("-mmt=1");

test("builds an installer whose download has the stated size and hash", async () => {
  await startWorker();
  const { end, download } = await startBuild(slowContent(1));
  const { build, lines, log, states } = await end();

  expect(build).toMatchObject({ status: "succeeded", progress: 1, fileName: "Notes-1.0-setup.exe", error: null });
  expect(states.map(({ status }) => status)).toContain("running");
  expect(lines.map(({ seq }) => seq)).toEqual(lines.map((_, index) => index + 1));
  expect(log).toMatch(/^Waiting for a free worker\.\nBuilding Notes 1\.0\.\n.*\nNotes-1\.0-setup\.exe is ready/s);
  const installer = Buffer.from(await (await download()).arrayBuffer());
  expect(installer.includes("Inno Setup Setup Data")).toBe(true);
  expect([installer.length, createHash("sha256").update(installer).digest("hex")]).toEqual([build.size, build.sha256]);
  expect(readdirSync(scratch)).toEqual([]);
});

test("is healthy only while a worker runs", async () => {
  expect(await checkHealth(db)).toMatchObject({ ok: false, database: true, message: "No build worker is running." });
  const worker = await startWorker();
  expect(await checkHealth(db)).toMatchObject({ ok: true });
  await worker.stop();
  expect(await checkHealth(db)).toMatchObject({ ok: false });
});

test("never runs a build that was cancelled while it waited", async () => {
  const { author, buildId, row } = await startBuild();
  await author.api.build.cancel({ buildId });
  await startWorker();
  await expect
    .poll(() => db.$queryRaw`select id from graphile_worker.jobs where task_identifier = 'build'`, PATIENT)
    .toEqual([]);
  expect(await row()).toMatchObject({ status: "cancelled", attempt: 0, startedAt: null });
});

onLinux("keeps its secrets from the build's processes, and ends them all on a cancel", async () => {
  await startWorker();
  const { author, buildId, row, download } = await startBuild(slowContent(64));
  await untilEncoding();
  const environments = readProc("environ");
  expect(environments).toContain("NODE_ENV=production");
  expect(environments).not.toMatch(/DATABASE_URL|SETUPSMITH_SECRET/);

  await author.api.build.cancel({ buildId });
  await expect.poll(() => [...buildProcesses(), ...readdirSync(scratch)], { timeout: 10_000 }).toEqual([]);
  expect(await row()).toMatchObject({ status: "cancelled", sha256: null });
  await expect(download()).rejects.toThrow("Build 1 has not produced an installer.");
});

onLinux("a build process ends if its worker went away while it was still loading", async () => {
  const program = path.join(packageRoot(), "dist", "build-child.js");
  const child = spawn(process.execPath, [program, "512"], {
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.disconnect();
  await expect.poll(() => child.signalCode ?? child.exitCode, { timeout: 15_000 }).not.toBeNull();
});

// The file is there only in some kernels.
const hasSessionShares = existsSync("/proc/self/autogroup");

onLinux("lowers a build's share of the processor only while many authors are saving", async () => {
  await startWorker();
  await startBuild(slowContent(64));
  await untilEncoding();
  const lowest = () => Math.max(...readEach((pid) => getPriority(Number(pid))));
  await expect.poll(lowest, PATIENT).toBeGreaterThanOrEqual(10);
  if (!hasSessionShares) return;

  const share = () => Number(readProc("autogroup").split(" ").at(-1));
  const { api } = await createAuthor();
  for (let count = 0; count < 5; count++) await api.project.create();
  await expect.poll(share, PATIENT).toBe(19);
  await db.project.updateMany({ data: { updatedAt: new Date(0) } });
  await expect.poll(share, PATIENT).toBe(getPriority());
});

test.each([
  [{ buildMinutes: 0.01 }, "The build ran over the time limit of 0.01 min."],
  [{ buildMemoryMb: 4 }, "The build ran over the memory limit of 4 MB."],
  [{ buildMemoryMb: 150 }, "The build ran over the memory limit of 150 MB."],
])("fails a build that exceeds %j", async (limits, error) => {
  await startWorker(limits);
  const { build, lines } = await (await startBuild(slowContent(32))).end();
  expect(build).toMatchObject({ status: "failed", error, sha256: null });
  expect(lines.at(-1).text).toBe(error);
  expect(readdirSync(scratch)).toEqual([]);
});

test("fails a build with the compiler's problems", async () => {
  const { buildId, row, end } = await startBuild();
  const { spec } = await row();
  await db.build.update({
    where: { id: buildId },
    data: { spec: { ...spec, product: { ...spec.product, name: "" } } },
  });
  await startWorker();

  const { build, log } = await end();
  expect(build).toMatchObject({ status: "failed", error: "Give the product a name.", fileName: null });
  expect(build.problems[0]).toMatchObject({ code: "missing-name", field: { section: "product", name: "name" } });
  expect(log).toMatch(/\nError: Give the product a name\.\n(.*\n)*The build failed\.$/);
});

test("fails a build whose owner's storage filled up while it waited", async () => {
  const { author, end } = await startBuild();
  await recordBlobs(db, author.workspaceId, [{ sha256: "0".repeat(64), size: getSettings().limits.accountBytes }]);
  await startWorker();
  expect((await end()).build).toMatchObject({ status: "failed", error: expect.stringContaining("There is no room") });
});

test("tells the operator of a fault, and the author nothing of the server's files", async () => {
  const logged = vi.spyOn(logger, "error").mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const content = Buffer.from("lost");
  const { author, buildId, end } = await startBuild(content);
  const sha256 = createHash("sha256").update(content).digest("hex");
  await getBlobStore().delete({ workspaceId: author.workspaceId, sha256 });
  await startWorker();

  const { build, log } = await end();
  expect(build).toMatchObject({ status: "failed", error: expect.stringContaining(buildId) });
  expect(log).not.toContain(dataDir);
  expect(logged.mock.calls).toMatchObject([[{ buildId }, "A build failed"]]);
});

test("hands its build to the next worker when it is stopped", async () => {
  const first = await startWorker();
  const { row, end } = await startBuild(slowContent(2));
  await expect.poll(row, PATIENT).toMatchObject({ status: "running" });
  await first.stop();
  expect(await row()).toMatchObject({ status: "queued" });

  await startWorker();
  const { build, log } = await end();
  expect(build.status).toBe("succeeded");
  expect(log).toContain("The worker is shutting down.");
  expect(log).not.toContain("unexpectedly");
});

test("stops a build that another worker took, and leaves no build without a job", async () => {
  await startWorker();
  const { buildId, row, end } = await startBuild(slowContent(2));
  await expect.poll(row, PATIENT).toMatchObject({ status: "running" });
  await claimBuild(db, buildId, 2);

  const { log } = await end();
  expect(await row()).toMatchObject({ status: "succeeded", attempt: 3 });
  expect(log.match(/is ready/g)).toHaveLength(1);
});

test("gives up a build that three workers did not survive", async () => {
  const { buildId, end } = await startBuild();
  await db.$executeRaw`
    select graphile_worker.reschedule_jobs(array_agg(id), attempts => 3) from graphile_worker.jobs
    where key = ${buildId}`;
  await startWorker();
  expect((await end()).build).toMatchObject({
    status: "failed",
    error: expect.stringContaining("unexpectedly 3 times"),
  });
});

test("compresses an upload ahead of its build, in a cache of the workspace's own", async () => {
  await startWorker();
  const [content, authors] = [prose(3 * 2 ** 20), [await createAuthor(), await createAuthor()]];
  const projects = await Promise.all(authors.map((author) => createBuildableProject(author, content)));
  const [{ api, workspaceId }, projectId] = [authors[0], projects[0]];
  const { files } = await api.payload.manifest({ projectId });
  await recordBlobs(db, workspaceId, files);
  await api.payload.commit({ projectId, release: { files, emptyFolders: [], sourceNames: [] } });
  await expect
    .poll(() => db.$queryRaw`select id from graphile_worker.jobs where task_identifier = 'warm-up'`, PATIENT)
    .toEqual([]);

  const logs = [];
  for (const [index, author] of authors.entries()) {
    logs.push((await watchToEnd(author, (await author.api.build.start({ projectId: projects[index] })).id)).log);
  }
  expect(logs.map((log) => log.includes("3,145,728 bytes of them were compressed already"))).toEqual([true, false]);
});
