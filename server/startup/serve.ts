import { isIPv6 } from "node:net";
import path from "node:path";
import { type LaunchSettings, readLaunchSettings } from "../settings";
import { openDataFolder } from "./data-folder";
import { type Database, openDatabase } from "./database";
import { migrate } from "./migrate";
import { packageRoot } from "./package-root";
import { requireFreePort } from "./ports";
import { requireSevenZip } from "./require-seven-zip";
import { whenAskedToStop } from "./shutdown";
import { requireUsableStore } from "./store";
import { type ProcessPlan, supervise } from "./supervised-process";
import { ensureWebBuild, webFolder } from "./web-build";

/** Runs the database, the web app and workers, until asked to stop or until one of them cannot be kept up. */
export async function serve({ dev, workers = 1 }: { dev: boolean; workers?: number }): Promise<void> {
  const settings = readLaunchSettings();
  webFolder(dev); // Refuses now what the web process would refuse at every restart.
  if (workers > 0) requireSevenZip();
  await requireFreePort(settings.host, settings.port);
  const authSecret = await openDataFolder(settings);
  await requireUsableStore();
  if (!dev) await ensureWebBuild();

  const stopping = new AbortController();
  void whenAskedToStop().then(() => stopping.abort());
  const database = await openDatabase(settings);
  try {
    await migrate(database.url);
    const plans = planProcesses(workers, {
      ...process.env,
      NODE_ENV: dev ? "development" : "production",
      NEXT_TELEMETRY_DISABLED: "1",
      DATABASE_URL: database.url,
      SETUPSMITH_DATA: settings.dataDir,
      SETUPSMITH_SECRET: authSecret,
    });
    await keepRunning(database, plans, stopping, () => announce(settings));
  } finally {
    await database.close();
  }
  console.log("Setupsmith has stopped.");
}

function planProcesses(workers: number, env: NodeJS.ProcessEnv): ProcessPlan[] {
  const cwd = packageRoot();
  return [
    { label: "web app", script: path.join(cwd, "dist", "web.js"), args: [], cwd, env },
    ...Array.from({ length: workers }, () => ({
      label: "worker",
      script: path.join(cwd, "dist", "cli.js"),
      args: ["worker"],
      cwd,
      env,
    })),
  ];
}

/** The first part to fail stops the others. Its error is thrown once all have ended. */
async function keepRunning(
  database: Database,
  plans: ProcessPlan[],
  stopping: AbortController,
  onAllReady: () => void,
): Promise<void> {
  const starting = new Set(plans);
  const parts = plans.map((plan) =>
    supervise(plan, stopping.signal, () => {
      if (starting.delete(plan) && starting.size === 0) onAllReady();
    }),
  );
  const all = [...parts, database.watch(stopping.signal)];
  try {
    await Promise.all(all);
  } finally {
    stopping.abort();
    await Promise.allSettled(all);
  }
}

function announce({ host, port, publicUrl, dataDir }: LaunchSettings): void {
  const reachable = host === "0.0.0.0" || host === "::" ? "localhost" : host;
  const address = `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
  console.log(`\nSetupsmith is ready at ${publicUrl ? `${publicUrl} (listening on ${address})` : address}`);
  console.log(`Its data is in ${dataDir}. Press Ctrl+C to stop.\n`);
}
