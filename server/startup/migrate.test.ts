import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createEmptyDatabase, createScratchFolder } from "../testing/database";
import { withConnection } from "./connect";
import { migrate } from "./migrate";

async function setUp() {
  const [url, folder] = [await createEmptyDatabase(), createScratchFolder()];
  const write = (name, sql) => {
    mkdirSync(path.join(folder, name), { recursive: true });
    writeFileSync(path.join(folder, name, "migration.sql"), sql);
  };
  write("1_table", "create table note (id int); insert into note values (1);");
  const notes = async () => (await withConnection(url, (client) => client.query("select id from note"))).rows;
  return { url, folder, write, notes };
}

test("callers at the same time apply each migration once", async () => {
  const { url, folder, write, notes } = await setUp();
  write("2_row", "insert into note values (2);");
  await Promise.all([migrate(url, folder), migrate(url, folder), migrate(url, folder)]);
  expect(await notes()).toEqual([{ id: 1 }, { id: 2 }]);
});

test("a failing migration is undone whole, and can be applied once mended", async () => {
  const { url, folder, write, notes } = await setUp();
  write("2_row", "insert into note values (2); select nonsense;");
  await expect(migrate(url, folder)).rejects.toThrow("Migration 2_row failed and was undone");
  expect(await notes()).toEqual([{ id: 1 }]);
  write("2_row", "insert into note values (2);");
  await migrate(url, folder);
  expect(await notes()).toHaveLength(2);
});

test("an edited migration and a database of a newer release are refused", async () => {
  const { url, folder, write } = await setUp();
  await migrate(url, folder);
  write("1_table", "create table other (id int);");
  await expect(migrate(url, folder)).rejects.toThrow("1_table was edited");
  rmSync(path.join(folder, "1_table"), { recursive: true });
  await expect(migrate(url, folder)).rejects.toThrow("newer Setupsmith");
});
