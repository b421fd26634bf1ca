// Writes the migration that takes the existing ones to the schema: npm run db:migration -- NAME
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { migrate, migrationsFolder } from "@/server/startup/migrate";
import { startEmbeddedPostgres, stopEmbeddedPostgres } from "@/server/startup/postgres/embedded";
import { diffSchema, readSchema } from "./lib/schema-diff";

async function findMissingSql(): Promise<string | undefined> {
  const scratch = mkdtempSync(path.join(tmpdir(), "setupsmith-migration-"));
  try {
    const url = await startEmbeddedPostgres(scratch);
    await migrate(url);
    return await diffSchema(url, readSchema());
  } finally {
    await stopEmbeddedPostgres(scratch);
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The time as digits, moved past the latest migration if this clock is behind its author's. */
function nextStamp(): number {
  const now = Number(new Date().toISOString().replace(/\D/g, "").slice(0, 14));
  return Math.max(now, ...readdirSync(migrationsFolder()).map((name) => (Number.parseInt(name, 10) || 0) + 1));
}

const name = process.argv[2] ?? "";
if (!/^[a-z][a-z0-9_]*$/.test(name)) {
  console.error("Usage: npm run db:migration -- NAME, with a name such as add_api_tokens");
  process.exit(1);
}

mkdirSync(migrationsFolder(), { recursive: true });
const sql = await findMissingSql();
if (sql) {
  const file = path.join(migrationsFolder(), `${nextStamp()}_${name}`, "migration.sql");
  mkdirSync(path.dirname(file));
  writeFileSync(file, sql);
  console.log(`Wrote ${path.relative(process.cwd(), file)}`);
} else {
  console.log("The migrations already match the schema.");
}
