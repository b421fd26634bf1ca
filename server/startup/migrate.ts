import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Logger, runMigrations as migrateQueue } from "graphile-worker";
import type pg from "pg";
import { withConnection } from "./connect";
import { packageRoot } from "./package-root";
import { errorMessage, StartupError } from "./startup-error";

type Migration = { name: string; sql: string; checksum: string };

// Prisma's own lock and history table, so that its tools agree with us about what has been applied.
const PRISMA_MIGRATE_LOCK = 72707369;
const CREATE_HISTORY = `create table if not exists _prisma_migrations (
  id varchar(36) primary key,
  checksum varchar(64) not null,
  finished_at timestamptz,
  migration_name varchar(255) not null,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz not null default now(),
  applied_steps_count integer not null default 0
)`;

export function migrationsFolder(): string {
  return path.join(packageRoot(), "prisma", "migrations");
}

/** Brings our tables and the queue's up to date. Several processes may call it at once. It stops after `last`. */
export function migrate(url: string, folder: string = migrationsFolder(), last?: string): Promise<void> {
  return withConnection(url, async (client) => {
    await client.query("select pg_advisory_lock($1)", [PRISMA_MIGRATE_LOCK]);
    await client.query(CREATE_HISTORY);
    const pending = await findPending(client, readMigrations(folder));
    await migrateQueue({ connectionString: url, logger: new Logger(() => () => {}) });
    for (const migration of pending) if (last === undefined || migration.name <= last) await apply(client, migration);
  });
}

export function knowsMigration(name: string): boolean {
  return readMigrations(migrationsFolder()).some((migration) => migration.name === name);
}

function readMigrations(folder: string): Migration[] {
  const names = readdirSync(folder).filter((name) => /^\d/.test(name));
  return names.sort().map((name) => {
    const sql = readFileSync(path.join(folder, name, "migration.sql"), "utf8");
    return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
  });
}

async function findPending(client: pg.Client, migrations: Migration[]): Promise<Migration[]> {
  const { rows: applied } = await client.query<Omit<Migration, "sql">>(
    `select migration_name as name, checksum from _prisma_migrations
     where finished_at is not null and rolled_back_at is null`,
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new StartupError(`The database comes from a newer Setupsmith (migration ${name}). Update this copy.`);
    }
    if (known.checksum !== checksum) {
      throw new StartupError(`Migration ${name} was edited after it was applied. Restore it, and add a new one.`);
    }
  }
  return migrations.filter((migration) => !applied.some(({ name }) => name === migration.name));
}

async function apply(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  try {
    await client.query("begin");
    await client.query(sql);
    await client.query(
      `insert into _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       values ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
    await client.query("commit");
  } catch (error) {
    throw new StartupError(`Migration ${name} failed and was undone: ${errorMessage(error)}`, { cause: error });
  }
}
