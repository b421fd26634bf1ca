import { getAuth } from "@/server/auth";
import { closeDb, getDb } from "@/server/db";
import type { User } from "@/server/generated/prisma/client";
import { createResetLink } from "@/server/services/accounts/password-reset";
import { readLaunchSettings } from "@/server/settings";
import { openDataFolder } from "@/server/startup/data-folder";
import { requireUsableDatabase } from "@/server/startup/database";
import { migrate } from "@/server/startup/migrate";
import { findEmbeddedPostgres } from "@/server/startup/postgres/embedded";
import { exitOverStartupFailure } from "@/server/startup/startup-error";
import { refuseCall } from "./exit";

async function connect(): Promise<void> {
  const settings = readLaunchSettings();
  const databaseUrl = settings.databaseUrl ?? (await findEmbeddedPostgres(settings.dataDir));
  if (!databaseUrl) {
    exitOverStartupFailure(
      `No database is running in ${settings.dataDir}. Start "setupsmith serve" first, or set DATABASE_URL.`,
    );
  }
  await requireUsableDatabase(databaseUrl);
  await migrate(databaseUrl);
  process.env.DATABASE_URL = databaseUrl;
  process.env.SETUPSMITH_SECRET = await openDataFolder(settings);
}

async function withAccount(email: string, act: (user: User) => Promise<void>): Promise<void> {
  await connect().catch(exitOverStartupFailure);
  try {
    const user = await getDb().user.findUnique({ where: { email: email.trim().toLowerCase() } });
    await act(user ?? refuseCall(`No account has the address ${email}.`));
  } finally {
    await closeDb();
  }
}

export function runResetPassword(email: string): Promise<void> {
  return withAccount(email, async (user) => {
    console.error(`Give this link to ${user.email}. It works once, for an hour.`);
    console.log(await createResetLink(getAuth(), user.id));
  });
}

export function runGrant(email: string): Promise<void> {
  return withAccount(email, async (user) => {
    await getDb().user.update({ where: { id: user.id }, data: { isAdmin: true } });
    console.log(`${user.email} is an administrator.`);
  });
}
