import { PrismaPg } from "@prisma/adapter-pg";
import { type Prisma, PrismaClient } from "./generated/prisma/client";
import { logger } from "./logger";
import { getSettings } from "./settings";

export type Db = PrismaClient;
export type Transaction = Prisma.TransactionClient;

// Next evaluates a module once per bundle and again after each hot reload; the process should still have one pool.
const shared = globalThis as { setupsmithDb?: Db };

/** Connects on first use, so that building the web app needs no database. */
export function getDb(): Db {
  shared.setupsmithDb ??= new PrismaClient({
    adapter: new PrismaPg(
      {
        connectionString: getSettings().databaseUrl,
        connectionTimeoutMillis: 10_000,
        // A new connection costs as much as several saves, and would be needed just when the server is busiest.
        idleTimeoutMillis: 240_000,
        // The adapter sends times without a zone, so the session's has to be UTC.
        options: "-c timezone=UTC",
      },
      { onPoolError: (error: Error): void => logger.warn(`Lost a database connection: ${error.message}`) },
    ),
    transactionOptions: { maxWait: 15_000, timeout: 60_000 },
  });
  return shared.setupsmithDb;
}

export async function closeDb(): Promise<void> {
  const db = shared.setupsmithDb;
  shared.setupsmithDb = undefined;
  await db?.$disconnect();
}

/** Postgres's `text` holds neither NUL nor half a surrogate pair. */
export function storableText(text: string): string {
  return text.toWellFormed().replaceAll("\0", "\uFFFD");
}
