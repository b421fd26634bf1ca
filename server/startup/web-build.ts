import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { isInstalledPackage, packageRoot } from "./package-root";
import { StartupError } from "./startup-error";

/** The Next project. A package has a prebuilt one, from scripts/packaging/, and no source. */
export function webFolder(dev: boolean): string {
  if (!isInstalledPackage()) return packageRoot();
  if (dev) throw new StartupError('"--dev" needs a checkout: an installed package has no source to compile.');
  return path.join(packageRoot(), ".web");
}

/** Rebuilds a checkout's web app if it is stale. Next cannot build inside node_modules, so a package never does. */
export async function ensureWebBuild(): Promise<void> {
  if (isInstalledPackage()) return;
  const builder = spawn(process.execPath, [path.join(packageRoot(), "scripts", "build-web.js")], { stdio: "inherit" });
  const [exitCode] = await once(builder, "exit");
  if (exitCode !== 0) throw new StartupError("Setupsmith cannot start without its web app.");
}
