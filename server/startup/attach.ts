import { readLaunchSettings } from "../settings";
import { openDataFolder } from "./data-folder";
import { requireUsableDatabase } from "./database";
import { migrate } from "./migrate";
import { findEmbeddedPostgres } from "./postgres/embedded";
import { StartupError } from "./startup-error";

/** Makes this process one of a running server's: on DATABASE_URL, or else on the embedded database that `serve` runs. */
export async function attach(): Promise<void> {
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
}
