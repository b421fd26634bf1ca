import { existsSync } from "node:fs";
import type { Inputs } from "@/compiler/link/ports";
import { type Installer, readInstaller } from "@/compiler/link/read-installer";
import { decompress } from "./compression";
import { pathBeside } from "./output-set";
import { onDisk, readRange } from "./read-range";

/**
 * Reads and verifies an installer on disk, with the .bin files beside it. Throws a FormatError if it is damaged or the
 * password is wrong, and a HostError if it is unreadable.
 */
export function inspectInstaller(path: string, password?: string): Promise<Installer> {
  const inputs: Inputs = (suffix) => {
    const file = pathBeside(path, suffix);
    if (suffix && !existsSync(file)) return undefined;
    return (offset, length) => onDisk(file, () => readRange(file, offset, length));
  };
  return readInstaller(inputs, decompress, password);
}
