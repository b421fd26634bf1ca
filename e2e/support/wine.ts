import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { install, runOfficialCompiler, type SetupResult, uninstall } from "./windows/inno-setup";
import { toHostPath, toWindowsPath } from "./windows/paths";
import { openPrefix, type Prefix, type RunOptions, type RunResult } from "./windows/prefix";
import { type RegistryKey, readRegistryTree } from "./windows/registry";
import { readShortcut, type Shortcut } from "./windows/shortcut";
import { compareSnapshots, type Snapshot, takeSnapshot } from "./windows/snapshot";

/** Files may be named either way: `C:\Tool\tool.exe`, or by their path on this machine. */
export type Wine = Prefix & {
  hostPath(windowsPath: string): string;
  windowsPath(hostPath: string): string;
  /** Runs an installer silently. */
  install(setup: string, args?: string[], options?: RunOptions): Promise<SetupResult>;
  /** Runs an uninstaller, or the one in a folder, silently, and waits until its last process is gone. */
  uninstall(uninstallerOrFolder: string, args?: string[], options?: RunOptions): Promise<SetupResult>;
  /** Runs the official compiler on a script of this machine. */
  iscc(script: string, args?: string[], options?: RunOptions): Promise<RunResult>;
  /** The values of a key such as `HKCU\Software\Tool`. 32-bit installers write HKLM under `Software\Wow6432Node`. */
  readRegistry(key: string): Promise<RegistryKey | undefined>;
  readRegistryTree(key: string): Promise<Map<string, RegistryKey>>;
  readShortcut(file: string): Shortcut;
  snapshot(): Promise<Snapshot>;
  /** What was added, changed or removed on `C:` and in the registry. Empty after a clean uninstall. */
  changesSince(before: Snapshot): Promise<string[]>;
  screenshot(pngFile: string): Promise<void>;
};

/** A clean Windows, whose account is `C:\users\tester`. Close it when done. */
export async function openWine(): Promise<Wine> {
  const prefix = await openPrefix();
  return {
    ...prefix,
    hostPath: (windowsPath) => toHostPath(prefix, windowsPath),
    windowsPath: (hostPath) => toWindowsPath(prefix, hostPath),
    install: (setup, args = [], options) => install(prefix, setup, args, options),
    uninstall: (target, args = [], options) => uninstall(prefix, target, args, options),
    iscc: (script, args = [], options) => runOfficialCompiler(prefix, script, args, options),
    readRegistry: async (key) => [...(await readRegistryTree(prefix, key)).values()][0],
    readRegistryTree: (key) => readRegistryTree(prefix, key),
    readShortcut: (file) => readShortcut(prefix, file),
    snapshot: () => takeSnapshot(prefix),
    changesSince: async (before) => compareSnapshots(before, await takeSnapshot(prefix)),
    async screenshot(pngFile) {
      await promisify(execFile)("import", ["-window", "root", `png:${pngFile}`], { env: prefix.env, timeout: 30_000 });
    },
  };
}
