import { type CompilerHost, type HostEntry, HostError, type Machine } from "@/compiler/host/host";
import { childPath, ENGINE_PREFIX, foldCase, resolvePath } from "@/compiler/host/paths";
import { ScratchHost } from "@/compiler/host/scratch-host";

/** What the host refuses to show counts as not supplied. */
export function orNothing<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof HostError) return undefined;
    throw error;
  }
}

/** Notes what a script looks at, since its project will need that too. */
export class WatchedHost implements CompilerHost {
  readonly seen = new Map<string, { path: string; entry: HostEntry }>();
  /** Paths at which it found nothing. The files may still come. */
  readonly missed = new Set<string>();
  readonly absolute: CompilerHost["absolute"];
  private isWatching = true;

  constructor(private readonly base: CompilerHost) {
    this.absolute = base.absolute;
  }

  unwatched<Result>(action: () => Result): Result {
    const { isWatching } = this;
    this.isWatching = false;
    try {
      return action();
    } finally {
      this.isWatching = isWatching;
    }
  }

  note(path: string, entry: HostEntry | undefined): void {
    if (!entry || entry.refusal || !this.isWatching || path.startsWith(ENGINE_PREFIX)) return;
    const key = foldCase(resolvePath("", path));
    if (!this.seen.has(key)) this.seen.set(key, { path: resolvePath("", path), entry });
  }

  stat(path: string): HostEntry | undefined {
    const entry = this.base.stat(path);
    if (!entry && this.isWatching && !path.startsWith(ENGINE_PREFIX)) this.missed.add(resolvePath("", path));
    this.note(path, entry);
    return entry;
  }

  list(folder: string): HostEntry[] {
    const entries = this.base.list(folder);
    for (const entry of entries) this.note(childPath(folder, entry.name), entry);
    return entries;
  }

  read(path: string, offset: number, length: number): Uint8Array {
    return this.base.read(path, offset, length);
  }
}

/** A script that is imported may ask the machine for values, but changes nothing on it and runs nothing. */
export function readOnly(host: CompilerHost, machine: Machine | undefined, now: number): CompilerHost {
  const scratch = new ScratchHost(host, now);
  const copy = (from: string, to: string): boolean => {
    const size = scratch.stat(from)?.size;
    return size !== undefined && scratch.write(to, scratch.read(from, 0, size));
  };
  return {
    absolute: host.absolute,
    stat: (path) => scratch.stat(path),
    list: (folder) => scratch.list(folder),
    read: (path, offset, length) => scratch.read(path, offset, length),
    machine: machine && {
      environment: (name) => machine.environment(name),
      registry: (query) => machine.registry(query),
      zoneOffset: () => 0,
      write: (path, bytes) => scratch.write(path, bytes),
      copy,
      makeFolder: (path) => scratch.makeFolder(path),
      remove: (path) => scratch.remove(path),
      run: () => ({ started: true, exitCode: 0, output: "" }),
    },
  };
}
