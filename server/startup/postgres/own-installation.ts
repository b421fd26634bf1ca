import { existsSync } from "node:fs";
import path from "node:path";
import { findAllOnPath, outputOf, PACKAGED } from "../../machine-programs";
import { StartupError } from "../startup-error";

/** That of the packaged copy. A cluster opens under one major version only, so any machine opens any data folder. */
const MAJOR_VERSION = 18;
/** Where Debian's and Red Hat's packages put the programs, off PATH. */
const USUAL_FOLDERS = [`/usr/lib/postgresql/${MAJOR_VERSION}/bin`, `/usr/pgsql-${MAJOR_VERSION}/bin`];

function holdsServer(folder: string): boolean {
  // Packages for clients have some of the programs, but not the server.
  const server = path.join(folder, process.platform === "win32" ? "postgres.exe" : "postgres");
  return existsSync(server) && outputOf(server, ["--version"]).includes(`(PostgreSQL) ${MAJOR_VERSION}.`);
}

/** The folder of Postgres' programs that SETUPSMITH_POSTGRES names, or else the machine's own. Undefined means the packaged. */
export function findOwnPrograms(canUse: (folder: string) => boolean): string | undefined {
  const setting = process.env.SETUPSMITH_POSTGRES;
  if (setting === PACKAGED) return undefined;
  const folders = setting
    ? [setting]
    : [...findAllOnPath("pg_ctl").map((file) => path.dirname(file)), ...USUAL_FOLDERS];
  const found = folders.find((folder) => path.isAbsolute(folder) && holdsServer(folder) && canUse(folder));
  if (found || !setting) return found;
  throw new StartupError(
    `SETUPSMITH_POSTGRES must be "${PACKAGED}", or the full path of the folder with the programs of Postgres ` +
      `${MAJOR_VERSION}. When root starts Setupsmith, that folder must be open to all.`,
  );
}
