// A backup is a folder: backup.json, secret, tables/NAME.copy in Postgres's text format, and blobs/ as the local store has them.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import type pg from "pg";
import { z } from "zod";
import type { BlobKey } from "../storage";

export const BACKUP_VERSION = 1;

const name = z.string().regex(/^\w+$/);

export const indexSchema = z.object({
  backupVersion: z.literal(BACKUP_VERSION),
  createdAt: z.string(),
  /** The newest that the database had. */
  migration: name,
  /** In an order in which each refers only to earlier ones. */
  tables: z.array(z.object({ name, columns: z.array(name), sha256: z.string() })),
});

export type BackupIndex = z.infer<typeof indexSchema>;

export function layoutOf(folder: string): {
  index: string;
  secret: string;
  blobs: string;
  table(name: string): string;
} {
  return {
    index: path.join(folder, "backup.json"),
    secret: path.join(folder, "secret"),
    blobs: path.join(folder, "blobs"),
    table: (table) => path.join(folder, "tables", `${table}.copy`),
  };
}

export async function hashFile(file: string): Promise<string> {
  const hash = createHash("sha256");
  await pipeline(createReadStream(file), hash);
  return hash.digest("hex");
}

const PAGE = 1000;

/** The blobs that the database counts on, a page at a time. A doomed one may be gone. */
export async function* recordedBlobs(client: pg.Client): AsyncGenerator<(BlobKey & { isDoomed: boolean })[]> {
  for (let last: BlobKey = { workspaceId: "00000000-0000-0000-0000-000000000000", sha256: "" }; ; ) {
    const { rows } = await client.query<BlobKey & { isDoomed: boolean }>(
      `select "workspaceId", sha256, "doomedAt" is not null as "isDoomed" from "Blob"
       where ("workspaceId", sha256) > ($1::uuid, $2) and "erasedAt" is null order by 1, 2 limit ${PAGE}`,
      [last.workspaceId, last.sha256],
    );
    if (rows.length === 0) return;
    yield rows;
    last = rows.at(-1) ?? last;
  }
}
