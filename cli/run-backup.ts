import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { backUp } from "@/server/backup/back-up";
import { blobFaults, type Copied } from "@/server/backup/copy-blobs";
import { openBackup, requireEmptyDatabase, restore } from "@/server/backup/restore";
import { UserError } from "@/server/errors";
import { outageMessage } from "@/server/outages";
import { type LaunchSettings, readLaunchSettings } from "@/server/settings";
import { openDataFolder } from "@/server/startup/data-folder";
import { openDatabase } from "@/server/startup/database";
import { migrate } from "@/server/startup/migrate";
import { findEmbeddedPostgres } from "@/server/startup/postgres/embedded";
import { errorMessage, StartupError } from "@/server/startup/startup-error";
import { requireUsableStore } from "@/server/startup/store";
import { getBlobStore } from "@/server/storage";
import { formatSize } from "@/spec/payload-limits";
import { CommandError, EXIT_FAILED } from "./exit";

/** The embedded database is started for the time, unless a server runs it. */
async function withDatabase<Result>(settings: LaunchSettings, use: (url: string) => Promise<Result>): Promise<Result> {
  const running = settings.databaseUrl ? undefined : await findEmbeddedPostgres(settings.dataDir);
  if (running) return use(running);
  const database = await openDatabase(settings);
  return use(database.url).finally(() => database.close());
}

async function report(done: string, work: () => Promise<Copied>): Promise<void> {
  try {
    const { blobs, bytes, faults } = await work();
    console.log(`${done} the database, the secret and ${blobs.toLocaleString("en")} files (${formatSize(bytes)}).`);
    if (faults.length > 0) throw blobFaults("These files are left out:", faults);
  } catch (error) {
    const isExplained =
      error instanceof StartupError || error instanceof UserError || outageMessage(error) !== undefined;
    throw isExplained ? new CommandError(errorMessage(error), EXIT_FAILED) : error;
  }
}

export function runBackup(folder: string): Promise<void> {
  return report("Saved", async () => {
    const settings = readLaunchSettings();
    if (!settings.databaseUrl && !existsSync(path.join(settings.dataDir, "postgres"))) {
      throw new StartupError(`There is no database in ${settings.dataDir}. Set SETUPSMITH_DATA or DATABASE_URL.`);
    }
    // A secret made up here would not be the server's.
    if (!settings.authSecret && !existsSync(path.join(settings.dataDir, "secret"))) {
      throw new StartupError(`There is no secret in ${settings.dataDir}. Set SETUPSMITH_SECRET as the server has it.`);
    }
    const secret = await openDataFolder(settings);
    return withDatabase(settings, async (databaseUrl) => {
      await migrate(databaseUrl);
      return backUp({ databaseUrl, secret, store: getBlobStore() }, folder);
    });
  });
}

export function runRestore(folder: string, partial: boolean): Promise<void> {
  return report("Restored", async () => {
    const [settings, backup] = [readLaunchSettings(), await openBackup(folder)];
    if (settings.authSecret !== undefined && settings.authSecret !== backup.secret) {
      throw new StartupError(
        `SETUPSMITH_SECRET differs from the backup's, which its signing keys need. Unset it, or take it from the file "secret" there.`,
      );
    }
    await openDataFolder({ ...settings, authSecret: backup.secret });
    await requireUsableStore();
    return withDatabase(settings, async (databaseUrl) => {
      await requireEmptyDatabase(databaseUrl, backup);
      if (!settings.authSecret)
        writeFileSync(path.join(settings.dataDir, "secret"), backup.secret, { mode: 0o600, flush: true });
      return restore(backup, { databaseUrl, store: getBlobStore() }, partial);
    });
  });
}
