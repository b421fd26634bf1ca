import { type ChildProcess, fork } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { STOP_LIMIT_MS } from "./shutdown";
import { StartupError } from "./startup-error";

export type ProcessPlan = { label: string; script: string; args: string[]; cwd: string; env: NodeJS.ProcessEnv };

const MAX_QUICK_CRASHES = 5;
const STEADY_AFTER_MS = 30_000;
const RESTART_STEP_MS = 250;

/**
 * Keeps a Node program running until `signal` aborts, and resolves once it has ended. The program sends "ready"
 * when it is at work, and stops when its channel closes. Rejects if it keeps crashing.
 */
export async function supervise(plan: ProcessPlan, signal: AbortSignal, onReady: () => void): Promise<void> {
  let quickCrashes = 0;
  while (!signal.aborted) {
    const startedAt = Date.now();
    const ending = await runOnce(plan, signal, onReady);
    if (signal.aborted) return;
    quickCrashes = Date.now() - startedAt < STEADY_AFTER_MS ? quickCrashes + 1 : 1;
    if (quickCrashes === MAX_QUICK_CRASHES) {
      throw new StartupError(
        `The ${plan.label} stopped ${quickCrashes} times in a row (${ending}). Its output is above.`,
      );
    }
    // The pause also lets a Ctrl+C that reached the child first arrive here, so that it is not taken for a crash.
    await sleep(quickCrashes * RESTART_STEP_MS);
    if (!signal.aborted) console.error(`The ${plan.label} stopped (${ending}). Starting it again.`);
  }
}

function runOnce({ script, args, cwd, env }: ProcessPlan, signal: AbortSignal, onReady: () => void): Promise<string> {
  const child = fork(script, args, { cwd, env, execArgv: [], stdio: ["ignore", "inherit", "inherit", "ipc"] });
  const stop = (): void => askToStop(child);
  signal.addEventListener("abort", stop);
  child.on("message", (message) => message === "ready" && onReady());
  return new Promise<string>((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.on("exit", (code, killedBy) => resolve(killedBy ?? `exit code ${code}`));
  }).finally(() => signal.removeEventListener("abort", stop));
}

function askToStop(child: ChildProcess): void {
  if (child.connected) child.disconnect();
  setTimeout(() => child.kill("SIGKILL"), STOP_LIMIT_MS + 1_000).unref();
}
