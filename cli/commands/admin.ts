import type { Command } from "commander";

export function registerAdmin(program: Command): void {
  const admin = program.command("admin").description("Manage accounts, on DATABASE_URL or beside a running server");
  admin
    .command("reset-password")
    .description("Print a link with which the account can choose a new password, once")
    .argument("<email>")
    .action(async (email: string) => (await import("../run-admin")).runResetPassword(email));
  admin
    .command("grant")
    .description("Make the account an administrator")
    .argument("<email>")
    .action(async (email: string) => (await import("../run-admin")).runGrant(email));
}
