import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { withConnection } from "@/server/startup/connect";
import { createEmptyDatabase, createScratchFolder } from "@/server/testing/database";
import { launch } from "../support/launch";
import { childrenOf, health, PATIENTLY, postgresPid, signedInName, signUp, start, survivorsAmong } from "./running";

const pidsOf = (server) => childrenOf(server).map(({ pid }) => pid);

test("a first start sets all up, Ctrl+C stops all, and the next start has the data", async () => {
  // Below a folder that is closed to others, which matters when root runs Postgres as another account.
  const dataDir = path.join(createScratchFolder(), "Zoë's data & more");
  const first = await start({ dataDir });
  expect(first.output()).toContain(first.url);
  expect(await health(first)).toBe(200);
  const cookie = await signUp(first);
  for (const secret of ["secret", "postgres-password"]) {
    expect(statSync(path.join(dataDir, secret)).mode & 0o777).toBe(0o600);
  }

  const pids = [...pidsOf(first), postgresPid(dataDir)];
  expect(pids).toHaveLength(3);
  process.kill(-first.process.pid, "SIGINT");
  expect(await first.ended).toBe(0);
  expect(first.output()).not.toContain("Starting it again");
  await expect.poll(() => survivorsAmong(pids), PATIENTLY).toEqual([]);

  const second = await start({ dataDir });
  expect(second.output()).not.toMatch(/Installing|Updating|Building/);
  expect(await signedInName(second, cookie)).toBe("Zoë 語");
});

test("after kill -9 of the launcher, its children free the port and a new start adopts the database", async () => {
  const dataDir = createScratchFolder();
  const first = await start({ dataDir });
  const cookie = await signUp(first);
  const postgres = postgresPid(dataDir);
  first.process.kill("SIGKILL");
  await first.ended;

  const second = await start({ dataDir, env: { PORT: new URL(first.url).port } });
  expect(postgresPid(dataDir)).toBe(postgres);
  expect(await signedInName(second, cookie)).toBe("Zoë 語");
  second.process.kill("SIGTERM");
  expect(await second.ended).toBe(0);
  await expect.poll(() => survivorsAmong([postgres]), PATIENTLY).toEqual([]);
});

test("kill -9 of npm stops the server, and a start right after it succeeds", async () => {
  const dataDir = createScratchFolder();
  const first = await start({ dataDir, command: ["npm", "start"] });
  first.process.kill("SIGKILL");
  const second = await start({ dataDir, env: { PORT: new URL(first.url).port } });
  await first.waitFor("Setupsmith has stopped");
  expect(await health(second)).toBe(200);
});

test("after kill -9 of everything, a new start recovers the data", async () => {
  const dataDir = createScratchFolder();
  const first = await start({ dataDir });
  const cookie = await signUp(first);
  process.kill(-first.process.pid, "SIGKILL");
  process.kill(postgresPid(dataDir), "SIGKILL");
  await first.ended;

  expect(await signedInName(await start({ dataDir }), cookie)).toBe("Zoë 語");
});

test("a killed database, web app and worker each come back by themselves", async () => {
  const dataDir = createScratchFolder();
  const server = await start({ dataDir });
  const cookie = await signUp(server);

  process.kill(postgresPid(dataDir), "SIGKILL");
  await server.waitFor("The database stopped");
  await expect.poll(() => health(server), PATIENTLY).toBe(200);

  for (const pid of pidsOf(server)) process.kill(pid, "SIGKILL");
  await server.waitFor("The web app stopped (SIGKILL)");
  await server.waitFor("The worker stopped (SIGKILL)");
  await expect.poll(() => health(server), PATIENTLY).toBe(200);
  expect(pidsOf(server)).toHaveLength(2);
  expect(await signedInName(server, cookie)).toBe("Zoë 語");
});

test("with DATABASE_URL, that database is used and none is embedded", async () => {
  const [dataDir, url] = [createScratchFolder(), await createEmptyDatabase()];
  const server = await start({ dataDir, env: { DATABASE_URL: url } });
  await signUp(server);
  expect(await server.stop()).toBe(0);

  const { rows } = await withConnection(url, (client) => client.query('select email from "User"'));
  expect(rows).toEqual([{ email: "author@example.com" }]);
  expect(existsSync(path.join(dataDir, "postgres"))).toBe(false);
});

test("a worker of its own finds the database of a server that runs none", async () => {
  const dataDir = createScratchFolder();
  const server = await start({ dataDir, command: [process.execPath, "bin/setupsmith.js", "serve", "--workers", "0"] });
  expect(await health(server)).toBe(503);
  const worker = await launch({ dataDir, command: [process.execPath, "bin/setupsmith.js", "worker"] });
  // Only the worker: the server would start a stopped database again.
  onTestFinished(async () => void (await worker.stop()));
  await worker.waitFor("The worker is waiting for builds");
  expect(await health(server)).toBe(200);
  worker.process.kill("SIGTERM");
  expect(await worker.ended).toBe(0);
  expect(await health(server)).toBe(503);
});
