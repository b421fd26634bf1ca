import { randomBytes } from "node:crypto";
import { mkdtempSync } from "node:fs";
import path from "node:path";
import { withConnection } from "../startup/connect";
import { migrate } from "../startup/migrate";
import { startEmbeddedPostgres } from "../startup/postgres/embedded";

/** The scratch folder of this test run. The global set-up makes it, and removes it with all it holds. */
function runFolder(): string {
  const folder = process.env.SETUPSMITH_TEST_RUN;
  if (!folder) throw new Error("Test databases need the global set-up in vitest.config.ts.");
  return folder;
}

export function createScratchFolder(): string {
  return mkdtempSync(path.join(runFolder(), "scratch-"));
}

/** Returns the URL of a new database with no tables. The first caller in a run starts the server that all share. */
export async function createEmptyDatabase(): Promise<string> {
  const serverUrl = await startEmbeddedPostgres(runFolder());
  const name = `test_${randomBytes(8).toString("hex")}`;
  await withConnection(serverUrl, (client) => client.query(`create database ${name}`));
  return new URL(name, serverUrl).href;
}

/** Await this at the top of a test file to give it a migrated database, a data folder and a secret of its own. */
export async function useTestDatabase(): Promise<{ databaseUrl: string; dataDir: string }> {
  const databaseUrl = await createEmptyDatabase();
  await migrate(databaseUrl);
  const dataDir = createScratchFolder();
  process.env.DATABASE_URL = databaseUrl;
  process.env.SETUPSMITH_DATA = dataDir;
  process.env.SETUPSMITH_SECRET = randomBytes(32).toString("hex");
  return { databaseUrl, dataDir };
}
