import type { CompilerHost } from "@/compiler/host/host";
import { createTreeHost, memoryFile, type TreeFile } from "@/compiler/host/tree-host";
import { onDisk, readRange } from "./read-range";

export type MappedFile = {
  path: string;
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
} & ({ diskPath: string } | { bytes: Uint8Array });

/** A host that holds these files and folders and nothing else. Throws a HostError if two names clash on Windows. */
export function createMappedHost({
  files,
  folders,
}: {
  files: readonly MappedFile[];
  folders: readonly string[];
}): CompilerHost {
  return createTreeHost(files.map(toTreeFile), folders);
}

function toTreeFile(file: MappedFile): TreeFile {
  const { path, size, modified } = file;
  if ("bytes" in file) return memoryFile(path, file.bytes, modified);
  return {
    path,
    size,
    modified,
    read: (offset, length) => onDisk(path, () => readRange(file.diskPath, offset, length)),
  };
}
