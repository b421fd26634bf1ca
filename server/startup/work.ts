import { readLaunchSettings } from "../settings";
import { openDataFolder } from "./data-folder";
import { requireUsableDatabase } from "./database";
import { migrate } from "./migrate";
import { findEmbeddedPostgres } from "./postgres/embedded";
import { exitAfter, whenAskedToStop } from "./shutdown";
import { StartupError } from "./startup-error";

/** Starts a worker in this process, on DATABASE_URL or else on the embedded database that `serve` runs. */
export async function work(): Promise<void> {
  const settings = readLaunchSettings();
  const databaseUrl = settings.databaseUrl ?? (await findEmbeddedPostgres(settings.dataDir));
  if (!databaseUrl) {
    throw new StartupError(
      `No database is running in ${settings.dataDir}. Start "setupsmith serve" first, or set DATABASE_URL.`,
    );
  }
  await requireUsableDatabase(databaseUrl);
  await migrate(databaseUrl);
  process.env.DATABASE_URL = databaseUrl;
  process.env.SETUPSMITH_SECRET = await openDataFolder(settings);

  const { runWorker } = await import("../worker/run-worker");
  const worker = await runWorker();
  exitAfter(whenAskedToStop(), () => worker.stop());
  console.log("The worker is waiting for builds.");
  if (process.connected) process.send?.("ready");
}
