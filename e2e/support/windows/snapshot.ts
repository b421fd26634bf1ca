import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { inspect } from "node:util";
import type { Prefix } from "./prefix";
import { readRegistryTree } from "./registry";

/** Every file, folder, registry key and value, each with a text that changes when it does. */
export type Snapshot = Map<string, string>;

const NOT_THE_INSTALLERS_DOING = [
  // Wine records its display and devices when the first window opens.
  /^HKEY_CURRENT_USER\\Software\\Wine\\/,
  /^HKEY_LOCAL_MACHINE\\(Hardware|System\\CurrentControlSet\\(Enum|Hardware Profiles))\\/,
  /^HKEY_LOCAL_MACHINE\\System\\CurrentControlSet\\Control\\(Class|DeviceClasses|ServiceCurrent|Video)\b/,
  // Wine sets its Task Scheduler to start with Windows once it is used.
  /\\Services\\Schedule : Start$/,
  // Wine saves its console settings when the first console opens.
  /^HKEY_CURRENT_USER\\Console( : |$)/,
  // Every Inno Setup uninstaller runs from a temporary copy, which Windows deletes at its next start.
  /\\Temp\\iu-\w+\.tmp(\\_unins(-done)?\.tmp)?$/,
  /\\Session Manager : PendingFileRenameOperations$/,
];

export async function takeSnapshot(prefix: Prefix): Promise<Snapshot> {
  const snapshot: Snapshot = new Map();
  addFolder(snapshot, prefix.driveC, "C:");
  for (const hive of ["HKLM", "HKCU"]) {
    for (const [key, values] of await readRegistryTree(prefix, hive)) {
      snapshot.set(key, "key");
      for (const [name, value] of Object.entries(values)) {
        snapshot.set(`${key} : ${name}`, inspect(value, { maxArrayLength: null, maxStringLength: null }));
      }
    }
  }
  return snapshot;
}

/** Lines such as `added C:\Tool\tool.exe` and `changed HKEY_CURRENT_USER\Environment : Path`. */
export function compareSnapshots(before: Snapshot, after: Snapshot): string[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .filter((name) => !NOT_THE_INSTALLERS_DOING.some((pattern) => pattern.test(name)))
    .sort()
    .map((name) => `${!before.has(name) ? "added" : after.has(name) ? "changed" : "removed"} ${name}`);
}

function addFolder(snapshot: Snapshot, folder: string, windowsFolder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const [file, name] = [path.join(folder, entry.name), `${windowsFolder}\\${entry.name}`];
    snapshot.set(name, entry.isFile() ? describeFile(file) : "folder");
    if (entry.isDirectory()) addFolder(snapshot, file, name);
  }
}

function describeFile(file: string): string {
  const { nlink, size, mtimeMs } = statSync(file);
  // Wine's own binaries, which prefixes share through hard links, are too many to read each time.
  return nlink > 1 ? `${size} ${mtimeMs}` : createHash("sha256").update(readFileSync(file)).digest("hex");
}
