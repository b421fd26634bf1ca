import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { withConnection } from "@/server/startup/connect";
import { migrate } from "@/server/startup/migrate";
import { packageRoot } from "@/server/startup/package-root";
import { startEmbeddedPostgres, stopEmbeddedPostgres } from "@/server/startup/postgres/embedded";
import { type Launch, launch } from "./launch";

type Env = Record<string, string>;

/** A database and any number of real web and worker processes, with nothing that restarts them. */
export type Cluster = {
  env: Env;
  /** `SETUPSMITH_DATA` in `env` gives it a machine of its own. */
  startWeb(env?: Env): Promise<Launch>;
  startWorker(env?: Env): Promise<Launch>;
  sql<Row = Record<string, unknown>>(text: string, values?: unknown[]): Promise<Row[]>;
  killPostgres(): void;
  revivePostgres(): Promise<void>;
  stop(): Promise<void>;
};

export async function kill(launched: Launch): Promise<void> {
  launched.process.kill("SIGKILL");
  await launched.ended;
}

export async function startCluster(folder: string, common: Env = {}): Promise<Cluster> {
  await promisify(execFile)(process.execPath, [path.join(packageRoot(), "scripts", "build-web.js")]);
  const databaseUrl = await startEmbeddedPostgres(folder);
  await migrate(databaseUrl);
  const env = {
    NODE_ENV: "production",
    DATABASE_URL: databaseUrl,
    SETUPSMITH_DATA: folder,
    SETUPSMITH_SECRET: randomBytes(32).toString("hex"),
    ...common,
  };
  const started: Launch[] = [];

  async function start(args: string[], own: Env = {}): Promise<Launch> {
    const command: [string, ...string[]] = [process.execPath, ...args];
    const launched = await launch({ dataDir: folder, env: { ...env, ...own }, command });
    started.push(launched);
    const isReady = await Promise.race([once(launched.process, "message"), launched.ended.then(() => false)]);
    if (!isReady) throw new Error(`${args.join(" ")} did not start:\n${launched.output()}`);
    return launched;
  }

  return {
    env,
    startWeb: (own) => start(["dist/web.js"], own),
    startWorker: (own) => start(["dist/cli.js", "worker"], own),
    sql: (text, values) => withConnection(databaseUrl, async (client) => (await client.query(text, values)).rows),
    killPostgres() {
      const pid = Number.parseInt(readFileSync(path.join(folder, "postgres", "postmaster.pid"), "utf8"), 10);
      const backends = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean).map(Number);
      for (const each of [pid, ...backends]) {
        try {
          process.kill(each, "SIGKILL");
        } catch {
          // A connection that has just ended.
        }
      }
    },
    async revivePostgres() {
      await startEmbeddedPostgres(folder, Number(new URL(databaseUrl).port));
    },
    async stop() {
      await Promise.all(started.map(kill));
      await stopEmbeddedPostgres(folder);
    },
  };
}
