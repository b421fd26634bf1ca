import { execFile, spawnSync } from "node:child_process";
import { chownSync, lstatSync, mkdirSync, readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { packageRoot } from "@/server/startup/package-root";

export type Command = [program: string, ...args: string[]];

const NOBODY = 65534;

/** Returns what the command has printed, and rejects with its complaints if it fails. */
export async function run([program, ...args]: Command, cwd: string, env: Record<string, string> = {}): Promise<string> {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 26 };
  return (await promisify(execFile)(program, args, options)).stdout.trim();
}

export function npmInstall(cwd: string, ...args: string[]): Promise<string> {
  return run(["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...args], cwd);
}

/** Returns the tarball's path. Packing reuses the checkout's web build if that is current. */
export async function pack(folder: string): Promise<string> {
  const printed = await run(["npm", "pack", "--loglevel=error", "--pack-destination", folder], packageRoot());
  return path.join(folder, printed.slice(printed.lastIndexOf("\n") + 1));
}

/** Commits the working tree to a new repository, and returns its URL. The checkout's own repository is not touched. */
export async function commitWorkingTree(repository: string): Promise<string> {
  await run(["git", "init", "--quiet", "--bare", repository], packageRoot());
  const git = (...args: string[]): Promise<string> =>
    run(["git", `--git-dir=${repository}`, "--work-tree=.", ...args], packageRoot());
  await git("add", "--all");
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  await git(...author, "commit", "--quiet", "--no-gpg-sign", "--no-verify", "--message=Working tree");
  return `git+${pathToFileURL(repository)}`;
}

/** Makes `home`, and returns a command that runs the Node script `bin` there. Root hands both to `nobody`. */
export function asOrdinaryUser(bin: string, home: string): Command {
  mkdirSync(home);
  // A Node under root's own home folder is out of any other account's reach.
  const canSwitch = process.getuid?.() === 0 && spawnSync(process.execPath, ["-v"], { uid: NOBODY }).status === 0;
  if (canSwitch) chownSync(home, NOBODY, NOBODY);
  const becomeNobody = `process.setgroups([]); process.setgid(${NOBODY}); process.setuid(${NOBODY});`;
  const preload = `process.chdir(${JSON.stringify(home)}); ${canSwitch ? becomeNobody : ""}`;
  return [process.execPath, "--import", `data:text/javascript,${encodeURIComponent(preload)}`, bin];
}

/** Every name below `folder`, with the time of its last write. */
export function listWrites(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => `${name} ${lstatSync(path.join(folder, name)).mtimeMs}`)
    .sort();
}
