import { setTimeout as sleep } from "node:timers/promises";
import type { LaunchSettings } from "../settings";
import { withConnection } from "./connect";
import { type Lock, tryLock } from "./folder-lock";
import { patiently } from "./patience";
import { isEmbeddedPostgresAlive, startEmbeddedPostgres, stopEmbeddedPostgres } from "./postgres/embedded";
import { errorMessage, StartupError } from "./startup-error";

export type Database = {
  url: string;
  /** Keeps the database running until `signal` aborts. */
  watch(signal: AbortSignal): Promise<void>;
  close(): Promise<void>;
};

const WATCH_INTERVAL_MS = 500;

export async function openDatabase({ databaseUrl, dataDir }: LaunchSettings): Promise<Database> {
  if (!databaseUrl) return openEmbeddedDatabase(dataDir);
  await requireUsableDatabase(databaseUrl);
  return { url: databaseUrl, watch: async () => {}, close: async () => {} };
}

export async function requireUsableDatabase(url: string): Promise<void> {
  try {
    await withConnection(url, async (client) => {
      const { rows } = await client.query<{ server_encoding: string }>("show server_encoding");
      const encoding = rows[0]?.server_encoding;
      if (encoding !== "UTF8") throw new Error(`its encoding is ${encoding}, and Setupsmith needs UTF8`);
    });
  } catch (error) {
    throw new StartupError(
      `Cannot use the database that DATABASE_URL names: ${errorMessage(error)}.\n` +
        "Correct DATABASE_URL, or unset it to use the embedded database.",
    );
  }
}

async function claimDataFolder(dataDir: string): Promise<Lock> {
  const lock = await tryLock(dataDir, "serve");
  if (lock) return lock;
  throw new StartupError(
    `Setupsmith is already running with the data in ${dataDir}. Stop it, or set SETUPSMITH_DATA to another folder.`,
  );
}

async function openEmbeddedDatabase(dataDir: string): Promise<Database> {
  const lock = await patiently(() => claimDataFolder(dataDir));
  const url = await startEmbeddedPostgres(dataDir);
  return {
    url,
    async watch(signal) {
      while (!signal.aborted) {
        if (!isEmbeddedPostgresAlive(dataDir)) {
          console.error("The database stopped. Starting it again.");
          // On the same port, so that the web app and the worker reconnect by themselves.
          await startEmbeddedPostgres(dataDir, Number(new URL(url).port));
        }
        await sleep(WATCH_INTERVAL_MS, undefined, { signal }).catch(() => {});
      }
    },
    async close() {
      await stopEmbeddedPostgres(dataDir);
      lock.release();
    },
  };
}
