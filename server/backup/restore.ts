import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { isDeepStrictEqual } from "node:util";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { withConnection } from "../startup/connect";
import { knowsMigration, migrate } from "../startup/migrate";
import { StartupError } from "../startup/startup-error";
import type { BlobStore } from "../storage";
import { createLocalBlobStore } from "../storage/local-blob-store";
import { blobFaults, type Copied, copyRecordedBlobs } from "./copy-blobs";
import { BACKUP_VERSION, type BackupIndex, hashFile, indexSchema, layoutOf } from "./format";
import { listTables } from "./tables";

export type Backup = { folder: string; index: BackupIndex; secret: string };

/** Checks all but the blobs, which are checked as they are copied. */
export async function openBackup(folder: string): Promise<Backup> {
  const layout = layoutOf(folder);
  const refuse = (why: string): never => {
    throw new StartupError(`"${folder}" cannot be restored: ${why}.`);
  };
  const text = await readFile(layout.index, "utf8").catch(() =>
    refuse("it has no backup.json, so it is no backup or one that never finished"),
  );
  const json = await Promise.resolve(text.replace(/^\uFEFF/, ""))
    .then(JSON.parse)
    .catch(() => refuse("its backup.json is not valid JSON"));
  if (json?.backupVersion > BACKUP_VERSION) refuse("it comes from a newer Setupsmith");
  const index = indexSchema.safeParse(json).data ?? refuse("its backup.json is damaged");
  if (!knowsMigration(index.migration)) refuse("it comes from a newer Setupsmith");
  for (const { name, sha256 } of index.tables) {
    const found = await hashFile(layout.table(name)).catch(() => refuse(`its table ${name} is missing`));
    if (found !== sha256) refuse(`its table ${name} is damaged`);
  }
  const secret = (await readFile(layout.secret, "utf8").catch(() => refuse("its secret is missing"))).replace(
    /\r?\n$/,
    "",
  );
  return { folder, index, secret: secret.length >= 32 ? secret : refuse("its secret is damaged") };
}

/** Refuses a database that holds anything, or whose schema is already past the backup's. */
export function requireEmptyDatabase(databaseUrl: string, { index }: Backup): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    const has = async (table: string, where = "true", values: string[] = []): Promise<boolean> =>
      (await client.query("select to_regclass($1) as found", [table])).rows[0]?.found !== null &&
      (await client.query(`select from ${table} where ${where} limit 1`, values)).rowCount === 1;
    let isUsed = await has("_prisma_migrations", "migration_name > $1", [index.migration]);
    for (const { name } of index.tables) isUsed ||= await has(pg.escapeIdentifier(name));
    if (isUsed) throw new StartupError("The database is not empty. Restore into a new database, or a new data folder.");
  });
}

/** A list that lacks a table, or has columns in another order, would load without an error. */
async function requireEveryTable(client: pg.Client, { folder, index }: Backup): Promise<void> {
  for (const { name, columns } of await listTables(client)) {
    const listed = index.tables.filter((table) => table.name === name);
    if (listed.length === 1 && isDeepStrictEqual(listed[0]?.columns, columns)) continue;
    throw new StartupError(`"${folder}" cannot be restored: its backup.json does not describe the table ${name}.`);
  }
}

/**
 * Loads the tables into the schema that they were saved from, in one transaction with the copying of the blobs, and
 * then migrates. With `partial`, missing and damaged blobs are left out rather than refused.
 */
export async function restore(
  backup: Backup,
  target: { databaseUrl: string; store: BlobStore },
  partial = false,
): Promise<Copied> {
  const { index, folder } = backup;
  const layout = layoutOf(folder);
  await migrate(target.databaseUrl, undefined, index.migration);
  const copied = await withConnection(target.databaseUrl, async (client) => {
    await requireEveryTable(client, backup);
    await client.query("begin");
    for (const { name, columns } of index.tables) {
      const statement = `copy ${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")}) from stdin`;
      await pipeline(createReadStream(layout.table(name)), client.query(copyFrom(statement)));
    }
    const result = await copyRecordedBlobs(client, createLocalBlobStore(layout.blobs), target.store);
    if (result.faults.length > 0 && !partial) {
      throw blobFaults(
        "Nothing was restored, as some of the backup's files are not whole. --partial restores the rest.",
        result.faults,
      );
    }
    await client.query("commit");
    return result;
  });
  await migrate(target.databaseUrl);
  return copied;
}
