import { type Installer, readInstaller } from "@/compiler/link/read-installer";
import { decompress } from "./compression";
import { onDisk, readRange } from "./read-range";

/** Reads and verifies an installer on disk. Throws a FormatError if it is damaged, a HostError if it is unreadable. */
export function inspectInstaller(path: string): Promise<Installer> {
  return readInstaller((offset, length) => onDisk(path, () => readRange(path, offset, length)), decompress);
}
