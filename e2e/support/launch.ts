import { type ChildProcess, spawn } from "node:child_process";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { packageRoot } from "@/server/startup/package-root";
import { findFreePort } from "@/server/startup/ports";

export type Launch = {
  process: ChildProcess;
  url: string;
  /** All that it and its children have printed. */
  output(): string;
  /** Resolves to the exit code once the launcher and every child that shares its output have ended. */
  ended: Promise<number | null>;
  /** Rejects if the process ends without printing `text`. */
  waitFor(text: string): Promise<void>;
  stop(): Promise<number | null>;
};

export type LaunchOptions = {
  dataDir: string;
  env?: Record<string, string>;
  /** The default is what `npm start` runs. */
  command?: [program: string, ...args: string[]];
};

export const READY = "Setupsmith is ready at";

/** Starts the real product on a free port, in a process group of its own, as a terminal would. */
export async function launch({ dataDir, env, command }: LaunchOptions): Promise<Launch> {
  const port = env?.PORT ?? String(await findFreePort());
  const unset = { DATABASE_URL: "", SETUPSMITH_URL: "", SETUPSMITH_SECRET: "" };
  const [program, ...args] = command ?? [process.execPath, "scripts/start.js"];
  const child = spawn(program, args, {
    cwd: packageRoot(),
    env: { ...process.env, ...unset, HOST: "127.0.0.1", PORT: port, SETUPSMITH_DATA: path.resolve(dataDir), ...env },
    // The channel stops the product if the test's own process dies, and is the one gentle way to on Windows.
    stdio: ["ignore", "pipe", "pipe", "ipc"],
    detached: true,
    windowsHide: true,
  });
  let output = "";
  const drained = [child.stdout, child.stderr].map((stream) => {
    stream?.on("data", (chunk) => {
      output += chunk;
    });
    return new Promise((resolve) => stream?.on("close", resolve));
  });
  const exited = new Promise<number | null>((resolve) => child.on("exit", resolve));
  const ended = Promise.all([exited, ...drained]).then(([exitCode]) => exitCode);
  return {
    process: child,
    url: `http://127.0.0.1:${port}`,
    output: () => output,
    ended,
    async waitFor(text) {
      while (!output.includes(text)) {
        const hasEnded = await Promise.race([ended.then(() => true), sleep(50, false)]);
        if (hasEnded && !output.includes(text)) throw new Error(`Setupsmith ended before "${text}":\n${output}`);
      }
    },
    stop() {
      if (process.platform !== "win32") child.kill("SIGTERM");
      else if (child.connected) child.disconnect();
      return ended;
    },
  };
}
