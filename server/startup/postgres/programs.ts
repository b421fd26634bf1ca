import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, statSync } from "node:fs";
import path from "node:path";
import { programsFolder } from "./installation";

export type Account = { uid: number; gid: number };

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** Postgres refuses to run as root, so root runs it as the cluster's owner, or else as `nobody`. */
export function postgresAccount(cluster: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const { uid, gid } = statSync(cluster);
  return uid === 0 ? NOBODY : { uid, gid };
}

/** Runs a Postgres program on a cluster folder, with its output appended to `log`, and tells whether it succeeded. */
export async function runPostgresProgram(
  program: "initdb" | "pg_ctl",
  args: string[],
  { cluster, log }: { cluster: string; log: string },
): Promise<boolean> {
  const account = postgresAccount(cluster);
  const folder = await programsFolder(path.dirname(cluster), account !== undefined);
  // The child enters the folder while it is still root. Naming it by this link spares the other account
  // from crossing the parents, which may be closed to it.
  const clusterPath = account && process.platform === "linux" ? "/proc/self/cwd" : cluster;
  const output = openSync(log, "a", 0o600);
  try {
    const child = spawn(path.join(folder, program), ["-D", clusterPath, ...args], {
      ...account,
      cwd: cluster,
      env: withoutPostgresVariables(process.env),
      stdio: ["ignore", output, output],
      // Ctrl+C must reach the launcher alone, which stops the database last.
      detached: true,
      windowsHide: true,
    });
    const [exitCode] = await once(child, "exit");
    return exitCode === 0;
  } finally {
    closeSync(output);
  }
}

function withoutPostgresVariables(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const kept: NodeJS.ProcessEnv = { ...environment, LC_ALL: "C" };
  for (const name of Object.keys(kept)) if (/^(PG|SETUPSMITH_)/.test(name)) delete kept[name];
  return kept;
}
