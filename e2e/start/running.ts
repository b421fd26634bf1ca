import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { stopEmbeddedPostgres } from "@/server/startup/postgres/embedded";
import { type Launch, type LaunchOptions, launch, READY } from "../support/launch";

export type ProcessEntry = { pid: number; parent: number; command: string };

export const PATIENTLY = { timeout: 60_000, interval: 200 };

/** Launches the product, and stops it and its database when the test ends, however it ends. */
async function attempt(options: LaunchOptions): Promise<Launch> {
  const launched = await launch(options);
  onTestFinished(async () => {
    await launched.stop();
    await stopEmbeddedPostgres(options.dataDir);
  });
  return launched;
}

export async function start(options: LaunchOptions): Promise<Launch> {
  const launched = await attempt(options);
  await launched.waitFor(READY);
  return launched;
}

/** Returns what a start that must fail has printed. */
export async function refusal(options: LaunchOptions): Promise<string> {
  const launched = await launch(options);
  onTestFinished(async () => void (await launched.stop()));
  expect(await launched.ended).toBe(1);
  expect(launched.output(), "a stack trace").not.toMatch(/^\s+at /m);
  return launched.output();
}

export function health({ url }: Launch): Promise<number | "no answer"> {
  return fetch(`${url}/api/health`).then(
    (response) => response.status,
    () => "no answer",
  );
}

/** Returns the cookie of a new account. */
export async function signUp({ url }: Launch): Promise<string> {
  const response = await fetch(`${url}/api/auth/sign-up/email`, {
    method: "POST",
    headers: { "content-type": "application/json", origin: url },
    body: JSON.stringify({ name: "Zoë 語", email: "author@example.com", password: "a long enough password" }),
  });
  expect(response.status).toBe(200);
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}

export async function signedInName({ url }: Launch, cookie: string): Promise<string | undefined> {
  const response = await fetch(`${url}/api/auth/get-session`, { headers: { cookie } });
  return (await response.json())?.user?.name;
}

export function livingProcesses(): ProcessEntry[] {
  const table = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,state=,args="], { encoding: "utf8" });
  return [...table.matchAll(/^ *(\d+) +(\d+) +[^Z ]+ +(.*)$/gm)].map(([, pid, parent, command = ""]) => ({
    pid: Number(pid),
    parent: Number(parent),
    command,
  }));
}

export function childrenOf(launched: Launch): ProcessEntry[] {
  return livingProcesses().filter(({ parent }) => parent === launched.process.pid);
}

export function survivorsAmong(pids: number[]): ProcessEntry[] {
  return livingProcesses().filter(({ pid }) => pids.includes(pid));
}

export function postgresPid(dataDir: string): number {
  return Number.parseInt(readFileSync(path.join(dataDir, "postgres", "postmaster.pid"), "utf8"), 10);
}
