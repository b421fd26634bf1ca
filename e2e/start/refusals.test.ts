import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createEmptyDatabase, createScratchFolder } from "@/server/testing/database";
import { health, refusal, start } from "./running";

async function occupyPort() {
  const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return String(server.address().port);
}

test("a taken port is named, before anything is created", async () => {
  const [dataDir, port] = [createScratchFolder(), await occupyPort()];
  expect(await refusal({ dataDir, env: { PORT: port } })).toContain(`Port ${port} is already in use`);
  expect(readdirSync(dataDir)).toEqual([]);
});

test("a second start on the same data is refused, and the first runs on", async () => {
  const dataDir = createScratchFolder();
  const first = await start({ dataDir });
  expect(await refusal({ dataDir })).toContain(`already running with the data in ${dataDir}`);
  expect(await health(first)).toBe(200);
  expect(first.output()).not.toContain("stopped");
});

test("a wrong database password is explained and never printed", async () => {
  const url = Object.assign(new URL(await createEmptyDatabase()), { password: "not-the-password" });
  const output = await refusal({ dataDir: createScratchFolder(), env: { DATABASE_URL: url.href } });
  expect(output).toMatch(/DATABASE_URL.*password authentication failed/);
  expect(output).not.toContain("not-the-password");
});

test("a DATABASE_URL that leads to no Postgres is explained", async () => {
  const env = { DATABASE_URL: `postgresql://author@127.0.0.1:${await occupyPort()}/setupsmith` };
  expect(await refusal({ dataDir: createScratchFolder(), env })).toContain("Cannot use the database");
});

test("a data folder that cannot be made is explained", async () => {
  const file = path.join(createScratchFolder(), "file");
  writeFileSync(file, "");
  expect(await refusal({ dataDir: path.join(file, "data") })).toContain("Set SETUPSMITH_DATA");
});

test("a worker with no database says how to get one", async () => {
  const command = [process.execPath, "bin/setupsmith.js", "worker"];
  expect(await refusal({ dataDir: createScratchFolder(), command })).toContain('Start "setupsmith serve" first');
});
