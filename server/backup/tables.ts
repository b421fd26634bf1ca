import type pg from "pg";

/** They describe running processes and uploads, or the schema. */
const LEFT_OUT = [
  "_prisma_migrations",
  "WorkerHeartbeat",
  "Presence",
  "RateLimit",
  "RateWindow",
  "Reservation",
  "BlobClaim",
];

type Table = { name: string; columns: string[]; needs: string[] };

/** The tables that a backup holds, each after those that it refers to. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `select relname::text as name,
       array(select attname::text from pg_attribute
             where attrelid = own.oid and attnum > 0 and not attisdropped order by attnum) as columns,
       array(select other.relname::text from pg_constraint join pg_class other on other.oid = confrelid
             where conrelid = own.oid and confrelid <> own.oid) as needs
     from pg_class own
     where relkind = 'r' and relnamespace = current_schema()::regnamespace and relname <> all($1) order by 1`,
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
