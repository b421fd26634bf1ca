import { MAX_SCRATCH_BYTES } from "../limits";
import { type CompilerHost, type HostEntry, HostError } from "./host";
import { ENGINE_PREFIX, foldCase, resolvePath, splitPath } from "./paths";

/** Holds the preprocessor's own temporary files. It exists in memory alone. */
export const TEMPORARY_FOLDER = "//setupsmith/temporary";

export const isTemporary = (path: string): boolean => keyOf(path).startsWith(keyOf(TEMPORARY_FOLDER));

const keyOf = (path: string): string => foldCase(resolvePath("", path));

/** Without an entry, it hides a file that the script deleted. */
type Change = { entry?: HostEntry; bytes?: Uint8Array };

/** Lays a script's changes over another host, in memory. The other host is only ever read. */
export class ScratchHost implements CompilerHost {
  readonly absolute: CompilerHost["absolute"];
  readonly machine: CompilerHost["machine"];
  /** By folder and then by name. */
  private readonly changes = new Map<string, Map<string, Change>>();
  private size = 0;

  constructor(
    private readonly base: CompilerHost,
    private readonly now: number,
  ) {
    this.absolute = base.absolute;
    this.machine = base.machine;
  }

  stat(path: string): HostEntry | undefined {
    const change = this.changeAt(path);
    if (change) return change.entry;
    return path.includes("setupsmith") && isTemporary(path) ? undefined : this.base.stat(path);
  }

  list(folder: string): HostEntry[] {
    const listed = isTemporary(folder) ? [] : this.base.list(folder);
    const changed = this.changes.get(this.folderKey(folder));
    if (!changed) return listed;
    const kept = listed.filter(({ name }) => !changed.has(foldCase(name)));
    return [...kept, ...[...changed.values()].flatMap(({ entry }) => entry ?? [])];
  }

  read(path: string, offset: number, length: number): Uint8Array {
    const change = this.changeAt(path);
    if (!change) return this.base.read(path, offset, length);
    if (!change.bytes) throw new HostError(`The file "${path}" does not exist.`);
    return change.bytes.subarray(offset, offset + length);
  }

  write(path: string, bytes: Uint8Array): boolean {
    const { folder, name } = splitPath(path);
    if (this.stat(path)?.isFolder || !(isTemporary(path) || this.stat(folder)?.isFolder)) return false;
    this.record(path, { entry: { name, isFolder: false, size: bytes.length, modified: this.now }, bytes });
    return true;
  }

  makeFolder(path: string): boolean {
    const existing = this.stat(path);
    if (existing) return existing.isFolder;
    const { folder, name } = splitPath(path);
    if (name === "" || !this.makeFolder(folder)) return false;
    this.record(path, { entry: { name, isFolder: true, size: 0, modified: this.now } });
    return true;
  }

  remove(path: string): boolean {
    if (this.stat(path)?.isFolder !== false) return false;
    this.record(path, {});
    return true;
  }

  private folderKey(folder: string): string {
    const isOnDisk = !isTemporary(folder) && !folder.startsWith(ENGINE_PREFIX);
    return keyOf((isOnDisk && this.absolute?.(folder)) || folder);
  }

  private changeAt(path: string): Change | undefined {
    if (this.changes.size === 0) return undefined;
    const { folder, name } = splitPath(path);
    return this.changes.get(this.folderKey(folder))?.get(foldCase(name));
  }

  private record(path: string, change: Change): void {
    if (foldCase(path).startsWith(foldCase(ENGINE_PREFIX)))
      throw new HostError(`"${path}" belongs to the compiler, and a script cannot change it.`);
    this.size += (change.bytes?.length ?? 0) - (this.changeAt(path)?.bytes?.length ?? 0);
    if (this.size > MAX_SCRATCH_BYTES)
      throw new HostError(`The files that the script writes exceed the limit of ${MAX_SCRATCH_BYTES / 2 ** 20} MiB.`);
    const { folder, name } = splitPath(path);
    const key = this.folderKey(folder);
    this.changes.set(key, (this.changes.get(key) ?? new Map<string, Change>()).set(foldCase(name), change));
  }
}
