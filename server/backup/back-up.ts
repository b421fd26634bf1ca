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

/** They describe running processes, or the schema. */
const LEFT_OUT = ["_prisma_migrations", "WorkerHeartbeat", "Presence", "RateLimit", "RateWindow", "Reservation"];

type Table = { name: string; columns: string[]; needs: string[] };

async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `select relname::text as name,
       array(select attname::text from pg_attribute where attrelid = own.oid and attnum > 0 and not attisdropped order by attnum) as columns,
       array(select other.relname::text from pg_constraint join pg_class other on other.oid = confrelid
             where conrelid = own.oid and confrelid <> own.oid) as needs
     from pg_class own where relkind = 'r' and relnamespace = current_schema()::regnamespace and relname <> all($1) order by 1`,
    [LEFT_OUT],
  );
  const ordered: Table[] = [];
  while (ordered.length < rows.length) {
    const next = rows.find(
      (table) => !ordered.includes(table) && table.needs.every((name) => ordered.some((done) => done.name === name)),
    );
    if (!next) throw new Error("The tables refer to each other in a circle.");
    ordered.push(next);
  }
  return ordered;
}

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
