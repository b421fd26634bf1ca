import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withConnection } from "../connect";
import { withLock } from "../folder-lock";
import { findFreePort } from "../ports";
import { readSecret } from "../secret-file";
import { errorCode } from "../startup-error";
import { clusterFiles, DATABASE_USER, ensureCluster, postgresFailure } from "./cluster";
import { runPostgresProgram } from "./programs";

type Postmaster = { pid: number; port: number };

// The helpers of a killed server take a moment to notice, and a new one cannot start until they are gone.
const START_PATIENCE_MS = 20_000;
const RECOVERY_SECONDS = 600;

/**
 * Returns the URL of the Postgres in `dataDir`. Creates and starts it as needed, and adopts one that already runs,
 * as it does after its launcher was killed.
 */
export function startEmbeddedPostgres(dataDir: string, port?: number): Promise<string> {
  const files = clusterFiles(dataDir);
  return withLock(dataDir, "postgres", async () => {
    await ensureCluster(files);
    const deadline = Date.now() + START_PATIENCE_MS;
    do {
      if (!isEmbeddedPostgresAlive(dataDir)) {
        rmSync(pidFile(dataDir), { force: true });
        const options = `-p ${port ?? (await findFreePort())}`;
        await runPostgresProgram("pg_ctl", ["start", "-w", "-t", String(RECOVERY_SECONDS), "-o", options], files);
      }
      const url = await findEmbeddedPostgres(dataDir);
      if (url) return url;
      await sleep(500);
    } while (Date.now() < deadline);
    throw postgresFailure("did not start", files.log);
  });
}

export async function stopEmbeddedPostgres(dataDir: string): Promise<void> {
  const files = clusterFiles(dataDir);
  if (!isEmbeddedPostgresAlive(dataDir)) return;
  const stopped = await runPostgresProgram("pg_ctl", ["stop", "-w", "-m", "fast"], files);
  if (!stopped && isEmbeddedPostgresAlive(dataDir)) throw postgresFailure("did not stop", files.log);
}

/** The URL of the Postgres in `dataDir`, if it runs and answers. */
export async function findEmbeddedPostgres(dataDir: string): Promise<string | undefined> {
  const postmaster = readPostmaster(dataDir);
  if (!postmaster || !isPostgresProcess(postmaster.pid)) return undefined;
  const password = readSecret(clusterFiles(dataDir).passwordFile);
  const url = `postgresql://${DATABASE_USER}:${password}@127.0.0.1:${postmaster.port}/postgres`;
  return withConnection(url, async () => url).catch(() => undefined);
}

export function isEmbeddedPostgresAlive(dataDir: string): boolean {
  const postmaster = readPostmaster(dataDir);
  return postmaster !== undefined && isPostgresProcess(postmaster.pid);
}

function pidFile(dataDir: string): string {
  return path.join(clusterFiles(dataDir).cluster, "postmaster.pid");
}

function readPostmaster(dataDir: string): Postmaster | undefined {
  try {
    const [pid, , , port] = readFileSync(pidFile(dataDir), "utf8").split("\n").map(Number);
    return pid ? { pid, port: port ?? 0 } : undefined;
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** A recorded id may by now be another program's, or a zombie's in a container where nothing collects them. */
function isPostgresProcess(pid: number): boolean {
  try {
    process.kill(pid, 0);
    const status = `/proc/${pid}/stat`;
    return !existsSync(status) || /^\d+ \(postgres\) [^ZX]/.test(readFileSync(status, "utf8"));
  } catch {
    return false;
  }
}
