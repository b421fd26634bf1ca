import type { Command } from "commander";
import { parsePath } from "./input-options";

export function registerBackup(program: Command): void {
  program
    .command("backup")
    .description("save the database, the files and the secret, also while the server runs")
    .argument("<folder>", "a new or empty folder", parsePath)
    .action(async (folder: string) => (await import("../run-backup")).runBackup(folder));
  program
    .command("restore")
    .description("load a backup into an empty data folder, or into the empty database that DATABASE_URL names")
    .argument("<folder>", "a folder that backup wrote", parsePath)
    .option("--partial", "go on without files that are missing or damaged")
    .action(async (folder: string, { partial = false }: { partial?: boolean }) =>
      (await import("../run-backup")).runRestore(folder, partial),
    );
}
