import type { Command } from "commander";

export function registerAdmin(program: Command): void {
  const admin = program.command("admin").description("manage accounts, on DATABASE_URL or beside a running server");
  admin
    .command("reset-password")
    .description("print a link with which the account can choose a new password, once")
    .argument("<email>", "the account's address")
    .action(async (email: string) => (await import("../run-admin")).runResetPassword(email));
  admin
    .command("grant")
    .description("make the account an administrator")
    .argument("<email>", "the account's address")
    .action(async (email: string) => (await import("../run-admin")).runGrant(email));
}
