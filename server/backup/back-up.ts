import { createWriteStream } from "node:fs";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { withConnection } from "../startup/connect";
import { StartupError } from "../startup/startup-error";
import type { BlobStore } from "../storage";
import { createLocalBlobStore } from "../storage/local-blob-store";
import { type Copied, copyRecordedBlobs } from "./copy-blobs";
import { BACKUP_VERSION, type BackupIndex, hashFile, layoutOf } from "./format";
import { listTables } from "./tables";

/** Saves one moment of a server that may be in use. The index is written last, so only a whole backup has one. */
export async function backUp(
  source: { databaseUrl: string; store: BlobStore; secret: string },
  folder: string,
): Promise<Copied> {
  const layout = layoutOf(folder);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  if ((await readdir(folder)).length > 0)
    throw new StartupError(`"${folder}" is not empty. Give a new folder for the backup.`);
  await mkdir(path.dirname(layout.table("any")), { mode: 0o700 });
  const privately = { mode: 0o600, flush: true };

  return withConnection(source.databaseUrl, async (client) => {
    await client.query("begin isolation level repeatable read, read only");
    await client.query("set local datestyle = iso");
    const { rows } = await client.query<{ name: string }>("select max(migration_name) as name from _prisma_migrations");
    const tables: BackupIndex["tables"] = [];
    for (const { name, columns } of await listTables(client)) {
      const rowsOut = client.query(copyTo(`copy ${pg.escapeIdentifier(name)} to stdout`));
      await pipeline(rowsOut, createWriteStream(layout.table(name), privately));
      tables.push({ name, columns, sha256: await hashFile(layout.table(name)) });
    }
    const copied = await copyRecordedBlobs(client, source.store, createLocalBlobStore(layout.blobs));
    await writeFile(layout.secret, source.secret, privately);
    const index: BackupIndex = {
      backupVersion: BACKUP_VERSION,
      createdAt: new Date().toISOString(),
      migration: rows[0]?.name ?? "",
      tables,
    };
    await writeFile(layout.index, `${JSON.stringify(index, null, 2)}\n`, privately);
    return copied;
  });
}
