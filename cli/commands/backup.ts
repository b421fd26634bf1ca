import type { Command } from "commander";

export function registerBackup(program: Command): void {
  program
    .command("backup")
    .description("Save the database, the files and the secret into a new folder. The server may be running.")
    .argument("<folder>")
    .action(async (folder: string) => (await import("../run-backup")).runBackup(folder));
  program
    .command("restore")
    .description("Load a backup into an empty data folder, or into the empty database that DATABASE_URL names")
    .argument("<folder>")
    .option("--partial", "go on without files that are missing or damaged", false)
    .action(async (folder: string, { partial }: { partial: boolean }) =>
      (await import("../run-backup")).runRestore(folder, partial),
    );
}
