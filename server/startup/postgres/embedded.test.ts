import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { createScratchFolder } from "../../testing/database";
import { withConnection } from "../connect";
import { startEmbeddedPostgres, stopEmbeddedPostgres } from "./embedded";

async function query(dataDir, sql) {
  onTestFinished(() => stopEmbeddedPostgres(dataDir));
  const url = await startEmbeddedPostgres(dataDir);
  return (await withConnection(url, (client) => client.query(sql))).rows;
}

test("an interrupted first start is done over, and knows Unicode whatever the locale", async () => {
  const dataDir = createScratchFolder();
  mkdirSync(path.join(dataDir, "postgres.new", "base"), { recursive: true });
  expect(await query(dataDir, "select upper('é') as text")).toEqual([{ text: "É" }]);
});

test("a copied data folder opens, even if its recorded process id is now another program's", async () => {
  const [original, copy] = [createScratchFolder(), createScratchFolder()];
  await query(original, "create table kept as select 1 as id");
  await stopEmbeddedPostgres(original);
  cpSync(original, copy, { recursive: true });
  writeFileSync(path.join(copy, "postgres", "postmaster.pid"), `${process.pid}\n${copy}\n0\n0\n`);
  expect(await query(copy, "select id from kept")).toEqual([{ id: 1 }]);
});
