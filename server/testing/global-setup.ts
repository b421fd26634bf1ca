import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { stopEmbeddedPostgres } from "../startup/postgres/embedded";

/** Makes the run's scratch folder. Postgres starts in it only when a test asks for a database. */
export default function setUp(): (() => Promise<void>) | undefined {
  // Vitest calls this once for each suite, and they share one folder.
  if (process.env.SETUPSMITH_TEST_RUN) return undefined;
  const folder = mkdtempSync(path.join(tmpdir(), "setupsmith-test-"));
  process.env.SETUPSMITH_TEST_RUN = folder;
  // Tests must never touch the database that the developer's shell happens to name.
  delete process.env.DATABASE_URL;
  return async () => {
    await stopEmbeddedPostgres(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
}
