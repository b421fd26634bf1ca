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
  /** The full path on the machine. A host whose files have none leaves it out. */
  absolute?(path: string): string;
  /** Left out wherever strangers' scripts are built. */
  machine?: Machine;
};

export type ProgramCall = { program?: string; parameters: string; folder?: string; wait: boolean };

/** `exitCode` is a Windows error code if the program did not start. */
export type ProgramResult = { started: boolean; exitCode: number; output: string };

export type RegistryQuery = { root: string; is64Bit: boolean; key: string; name: string };

/** What a trusted script may use beyond reading files. Changes to files tell whether they worked. */
export type Machine = {
  environment(name: string): string | undefined;
  /** How many milliseconds local time is ahead of UTC at that moment. */
  zoneOffset(time: number): number;
  registry(query: RegistryQuery): string | bigint | undefined;
  write(path: string, bytes: Uint8Array): boolean;
  copy(from: string, to: string): boolean;
  makeFolder(path: string): boolean;
  remove(path: string): boolean;
  /** Present only if the user allows it. Without a program, the parameters are the whole command line. */
  run?(call: ProgramCall): ProgramResult;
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
