// Two web processes and a worker, each with a data folder of its own, over one Postgres and an S3 server.
import { randomBytes } from "node:crypto";
import { afterAll, describe, expect, test } from "vitest";
import { readLaunchSettings } from "@/server/settings";
import { createS3BlobStore } from "@/server/storage/s3-blob-store";
import { createScratchFolder } from "@/server/testing/database";
import { kill, startCluster } from "../support/cluster";
import { frameOf, HttpAuthor, sha256Of } from "../support/http-author";
import { startS3Server } from "../support/s3-server";
import { startFaultyLink } from "./faulty-link";
import { testStoreContract } from "./store-contract";

const PATIENTLY = { timeout: 60_000, interval: 100 };
const METRICS_TOKEN = randomBytes(16).toString("hex");
const PASSWORD = randomBytes(16).toString("hex");

const s3 = await startS3Server(createScratchFolder());
const link = await startFaultyLink(s3.port);
const cluster = await startCluster(createScratchFolder(), {
  ...s3.envAt(link.port),
  SETUPSMITH_S3_TIMEOUT_SECONDS: "2",
  SETUPSMITH_METRICS_TOKEN: METRICS_TOKEN,
  SETUPSMITH_SIGN_INS_PER_MINUTE: "9",
  SETUPSMITH_SIGN_UPS_PER_MINUTE: "6",
});
afterAll(async () => {
  await cluster.stop();
  link.close();
  await s3.stop();
});
const machine = () => ({ SETUPSMITH_DATA: createScratchFolder() });
const [first, second, worker] = await Promise.all([
  cluster.startWeb(machine()),
  cluster.startWeb(machine()),
  cluster.startWorker(machine()),
]);
const author = await HttpAuthor.signUp(first.url, PASSWORD);
const statusOf = async (path, web = first) => (await fetch(web.url + path)).status;
const logOf = async (buildId) =>
  (await cluster.sql('select text from "BuildLogLine" where "buildId" = $1', [buildId]))
    .map(({ text }) => text)
    .join("\n");

describe("the S3 store", () => {
  testStoreContract(() => createS3BlobStore(readLaunchSettings(s3.envAt(s3.port)).s3, createScratchFolder()));
});

test("edits and logs reach viewers on another web process, over one listener", async () => {
  const projectId = await author.createProject();
  const viewer = author.at(second);
  const tabs = await Promise.all([1, 2, 3].map(() => viewer.watch("project.watch", { projectId })));
  const { revision } = await author.rename(projectId, "Elsewhere");
  // Sooner than a stream would look for itself.
  for (const tab of tabs) await expect.poll(tab.text, { timeout: 10_000 }).toContain(`"revision":${revision}`);
  const { id: buildId } = await author.api.build.start.mutate({ projectId });
  const log = await viewer.watch("build.watch", { buildId });
  await log.ended;
  expect(log.text()).toContain("setup.exe is ready");
  expect(await cluster.sql("select from pg_stat_activity where application_name = 'setupsmith-listener'")).toHaveLength(
    1,
  );
  expect(sha256Of(await viewer.download(buildId))).toBe((await author.latestBuild(projectId)).sha256);
  for (const tab of tabs) tab.close();
});

test.each(["errs", "stalls"])("a store that %s gives a clear message, and a build waits for it", async (fault) => {
  const projectId = await author.createProject(randomBytes(100));
  link.set(fault);
  const { id: buildId } = await author.api.build.start.mutate({ projectId });
  const [upload, ready] = await Promise.all([
    author.send(projectId, frameOf("new", randomBytes(100))),
    author.fetch("/api/ready"),
  ]);
  expect([upload.status, await upload.json()]).toEqual([
    503,
    { message: expect.stringContaining("The file store is not answering") },
  ]);
  expect([ready.status, await ready.json()]).toMatchObject([503, { database: true, store: false }]);
  await author.rename(projectId, "Still saving");
  await expect
    .poll(() => logOf(buildId), PATIENTLY)
    .toContain("The file store is not answering. The build will start again by itself.");

  link.set("none");
  expect(await author.buildEnd(projectId)).toMatchObject({ status: "succeeded" });
  await author.release(projectId, randomBytes(100));
  expect(await statusOf("/api/ready")).toBe(200);
});

test("while Postgres is gone everything says so, and afterwards streams and the running build go on", async () => {
  const projectId = await author.createProject(Buffer.from(randomBytes(900_000).toString("hex")));
  const { id: buildId } = await author.api.build.start.mutate({ projectId });
  await expect.poll(() => logOf(buildId), PATIENTLY).toContain("Building");
  await author.rename(projectId, "Acknowledged");
  cluster.killPostgres();

  const down = /The database is not answering/;
  await expect(author.rename(projectId, "Refused")).rejects.toMatchObject({
    message: expect.stringMatching(down),
    data: { httpStatus: 503 },
  });
  await expect(author.latestBuild(projectId)).rejects.toThrow(down);
  await expect(HttpAuthor.signUp(first.url)).rejects.toThrow(down);
  for (const page of [await author.fetch("/projects"), await fetch(`${first.url}/sign-in`)]) {
    expect([page.status, await page.text()]).toEqual([503, expect.stringMatching(down)]);
  }
  expect(await Promise.all(["/api/live", "/api/ready", "/api/health"].map((path) => statusOf(path)))).toEqual([
    200, 503, 503,
  ]);
  await expect.poll(worker.output, PATIENTLY).toContain("Waiting for the database");

  await cluster.revivePostgres();
  await expect.poll(() => statusOf("/api/health"), PATIENTLY).toBe(200);
  expect((await author.api.project.get.query({ projectId })).spec.product.name).toBe("Acknowledged");
  expect(await author.buildEnd(projectId)).toMatchObject({ status: "succeeded" });
  const tab = await author.at(second).watch("project.watch", { projectId });
  const { revision } = await author.rename(projectId, "Back");
  await expect.poll(tab.text, { timeout: 10_000 }).toContain(`"revision":${revision}`);
  tab.close();
  expect([first, second, worker].map(({ process }) => process.exitCode)).toEqual([null, null, null]);
});

test("a forged forwarding header does not lift a limit, on any web process", async () => {
  async function attempts(path, count, bodyOf) {
    const statuses = [];
    for (let index = 0; index < count; index++) {
      const [{ url }, forged] = [[first, second][index % 2], `203.0.113.${index}`];
      const headers = {
        "content-type": "application/json",
        origin: url,
        "x-forwarded-for": forged,
        "x-real-ip": forged,
        "x-setupsmith-address": forged,
      };
      statuses.push(
        (await fetch(`${url}/api/auth/${path}`, { method: "POST", headers, body: JSON.stringify(bodyOf(index)) }))
          .status,
      );
    }
    return statuses;
  }
  expect(await attempts("sign-in/email", 4, () => ({ email: "one@example.com", password: "a wrong guess" }))).toEqual([
    401, 401, 401, 429,
  ]);
  const others = await attempts("sign-in/email", 6, (index) => ({
    email: `other${index}@example.com`,
    password: "a wrong guess",
  }));
  expect(others).toEqual([401, 401, 401, 401, 401, 429]);
  expect((await attempts("sign-up/email", 7, () => ({ name: "A", email: "no address", password: "x" }))).at(-1)).toBe(
    429,
  );
});

test("logs carry request and build ids and no secret, and metrics need their token", async () => {
  const projectId = await author.createProject();
  const { id: buildId } = await author.api.build.start.mutate({ projectId });
  await author.buildEnd(projectId);
  const { address } = await author.api.download.createLink.mutate({ buildId });
  const requestId = (await author.fetch(`${address}/feed.json?secret=hunter2`)).headers.get("x-request-id");
  const entries = (launched) =>
    launched
      .output()
      .split("\n")
      .filter((line) => line.startsWith("{"))
      .map((line) => JSON.parse(line));
  await expect
    .poll(() => entries(first))
    .toContainEqual(expect.objectContaining({ requestId, path: "/d/…/feed.json", status: 200 }));
  expect(entries(first)).toContainEqual(
    expect.objectContaining({ level: "warn", requestId: expect.any(String), err: expect.any(Object) }),
  );
  expect(entries(worker)).toContainEqual(expect.objectContaining({ buildId, msg: "Build started" }));
  const { SETUPSMITH_SECRET, SETUPSMITH_S3_SECRET_KEY, DATABASE_URL } = cluster.env;
  const session = decodeURIComponent(author.cookie.split("=")[1]).split(".")[0];
  const secrets = [
    SETUPSMITH_SECRET,
    SETUPSMITH_S3_SECRET_KEY,
    new URL(DATABASE_URL).password,
    PASSWORD,
    session,
    address,
    "hunter2",
  ];
  for (const secret of secrets)
    expect([first, second, worker].map(({ output }) => output()).join()).not.toContain(secret);

  const scrape = (token) => fetch(`${first.url}/api/metrics`, { headers: { authorization: `Bearer ${token}` } });
  expect((await scrape("wrong")).status).toBe(401);
  const metrics = await (await scrape(METRICS_TOKEN)).text();
  for (const line of [
    /^setupsmith_workers 1$/m,
    /^setupsmith_builds_ended_last_hour\{status="succeeded"\} [1-9]/m,
    /^setupsmith_http_request_seconds_count\{area="\/api\/trpc",status="200"\} [1-9]/m,
  ]) {
    expect(metrics).toMatch(line);
  }
});

test("a web process that is asked to stop ends its streams in good order, and finishes an upload", async () => {
  const [leaving, content] = [author.at(second), randomBytes(300_000)];
  const projectId = await author.createProject();
  const tab = await leaving.watch("project.watch", { projectId });
  await expect.poll(tab.text).toContain("revision");
  const body = new TransformStream();
  const [writer, frame] = [body.writable.getWriter(), frameOf("slow", content)];
  const uploads = async () =>
    (await cluster.sql(`select sum(count)::int as count from "RateWindow" where key like 'uploads %'`))[0].count;
  const before = await uploads();
  const upload = leaving.send(projectId, body.readable);
  await writer.write(frame.subarray(0, 1000));
  await expect.poll(uploads).not.toBe(before);

  const exitCode = second.stop();
  await tab.ended;
  await writer.write(frame.subarray(1000));
  await writer.close();
  expect([(await upload).status, await exitCode]).toEqual([200, 0]);
  expect(await author.api.payload.missingBlobs.mutate({ projectId, hashes: [sha256Of(content)] })).toEqual([]);
});

test("what a web process acknowledged outlives it and its disk", async () => {
  const content = randomBytes(1000);
  const projectId = await author.createProject(content);
  await author.rename(projectId, "Last words");
  await kill(first);
  const later = author.at(await cluster.startWeb(machine()));
  await later.api.build.start.mutate({ projectId });
  const { id, fileName } = await later.buildEnd(projectId);
  expect(fileName).toContain("Last-words");
  expect((await later.download(id)).includes(content)).toBe(true);
});
