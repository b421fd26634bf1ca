import { getAuth } from "@/server/auth";
import { closeDb, getDb } from "@/server/db";
import type { User } from "@/server/generated/prisma/client";
import { createResetLink } from "@/server/services/accounts/password-reset";
import { attach } from "@/server/startup/attach";
import { exitOverStartupFailure } from "@/server/startup/startup-error";
import { refuseCall } from "./exit";

async function withAccount(email: string, act: (user: User) => Promise<void>): Promise<void> {
  await attach().catch(exitOverStartupFailure);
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
