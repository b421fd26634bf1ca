import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type { Prefix } from "./prefix";

/** How Windows programs name a file of this machine. */
export function toWindowsPath({ driveC }: Prefix, hostPath: string): string {
  const absolute = path.resolve(hostPath);
  const isOnC = absolute === driveC || absolute.startsWith(`${driveC}/`);
  return (isOnC ? `C:/${path.relative(driveC, absolute)}` : `Z:${absolute}`).replaceAll("/", "\\");
}

/** Where a Windows path lies on this machine, ignoring case as Windows does. A path of this machine stays as it is. */
export function toHostPath({ driveC }: Prefix, anyPath: string): string {
  const [, drive, rest = ""] = /^([cz]):[\\/](.*)$/is.exec(anyPath) ?? [];
  if (!drive) return anyPath;
  return rest.split(/[\\/]/).reduce(joinIgnoringCase, drive.toUpperCase() === "C" ? driveC : "/");
}

function joinIgnoringCase(folder: string, name: string): string {
  const exact = path.join(folder, name);
  if (existsSync(exact) || !existsSync(folder)) return exact;
  return path.join(folder, readdirSync(folder).find((entry) => entry.toUpperCase() === name.toUpperCase()) ?? name);
}
