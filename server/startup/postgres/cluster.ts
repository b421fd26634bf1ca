import { randomUUID } from "node:crypto";
import {
  existsSync,
  lchownSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { readOrCreateSecret } from "../secret-file";
import { StartupError } from "../startup-error";
import { postgresAccount, runPostgresProgram } from "./programs";

export type ClusterFiles = { cluster: string; passwordFile: string; log: string };

export const DATABASE_USER = "setupsmith";

const INITDB_OPTIONS = [
  `--username=${DATABASE_USER}`,
  "--auth=scram-sha-256",
  // Left to the environment, a shell without LANG would get an ASCII database.
  "--encoding=UTF8",
  "--locale=C",
  "--locale-provider=builtin",
  "--builtin-locale=C.UTF-8",
  "--set=listen_addresses=127.0.0.1",
  "--set=unix_socket_directories=",
  "--no-instructions",
];

export function clusterFiles(dataDir: string): ClusterFiles {
  return {
    cluster: path.join(dataDir, "postgres"),
    passwordFile: path.join(dataDir, "postgres-password"),
    log: path.join(dataDir, "postgres.log"),
  };
}

/** Creates the cluster under another name first, so that an interrupted first start leaves no half-made one. */
export async function ensureCluster({ cluster, passwordFile, log }: ClusterFiles): Promise<void> {
  if (existsSync(cluster)) {
    handOver(cluster, cluster);
    return;
  }
  const draft = `${cluster}.new`;
  rmSync(draft, { recursive: true, force: true, maxRetries: 5 });
  mkdirSync(draft, { mode: 0o700 });
  handOver(draft, draft);

  // initdb reads the password from a file, which must lie where its account can reach it.
  const passwordCopy = path.join(postgresAccount(draft) ? "/tmp" : tmpdir(), `setupsmith-${randomUUID()}`);
  writeFileSync(passwordCopy, await readOrCreateSecret(passwordFile), { mode: 0o600, flag: "wx" });
  try {
    handOver(passwordCopy, draft);
    const options = [...INITDB_OPTIONS, `--pwfile=${passwordCopy}`];
    if (!(await runPostgresProgram("initdb", options, { cluster: draft, log }))) {
      throw postgresFailure("could not be created", log);
    }
  } finally {
    rmSync(passwordCopy);
  }
  renameSync(draft, cluster);
}

export function postgresFailure(what: string, log: string): StartupError {
  const lastLines = readFileSync(log, "utf8").trimEnd().split("\n").slice(-8).join("\n");
  return new StartupError(`The embedded database ${what}. The end of ${log} says:\n${lastLines}`);
}

/** Gives `target` to the account that Postgres runs as. A cluster that root restored from a copy needs it too. */
function handOver(target: string, cluster: string): void {
  const account = postgresAccount(cluster);
  if (!account || statSync(target).uid === account.uid) return;
  const inside = statSync(target).isDirectory() ? readdirSync(target, { recursive: true, encoding: "utf8" }) : [];
  for (const entry of [...inside, "."]) lchownSync(path.join(target, entry), account.uid, account.gid);
}
