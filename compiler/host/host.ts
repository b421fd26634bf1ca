export type HostEntry = {
  name: string;
  isFolder: boolean;
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
  /** Why this listed entry cannot be used, such as a link that leads out of a sandbox. */
  refusal?: string;
};

/**
 * All that the compiler can see. Paths match without regard to case and take either slash; those that start with
 * `compiler:` lie in the engine package. Every method throws a HostError where it is refused or fails.
 */
export type CompilerHost = {
  stat(path: string): HostEntry | undefined;
  /** In any order. Empty if there is no such folder. */
  list(folder: string): HostEntry[];
  /** Fewer bytes than asked for come back only at the end of the file. The caller must not change them. */
  read(path: string, offset: number, length: number): Uint8Array;
};

/** Its message is a whole sentence for the author. */
export class HostError extends Error {}

export function readWholeFile(host: CompilerHost, path: string, maxBytes: number): Uint8Array {
  const entry = host.stat(path);
  if (!entry) throw new HostError(`The file "${path}" does not exist.`);
  if (entry.isFolder) throw new HostError(`"${path}" is a folder, where a file is needed.`);
  if (entry.size > maxBytes) throw new HostError(`"${path}" is larger than the limit of ${maxBytes / 2 ** 20} MiB.`);
  return host.read(path, 0, entry.size);
}
