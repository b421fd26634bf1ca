import { type HostEntry, HostError, type Machine, readWholeFile } from "../host/host";
import { ENGINE_PREFIX, isRooted, PROJECT_ROOT, resolvePath } from "../host/paths";
import { isTemporary, type ScratchHost, TEMPORARY_FOLDER } from "../host/scratch-host";
import { MAX_SCRATCH_BYTES, MAX_SCRIPT_BYTES } from "../limits";
import type { Budget } from "./budget";
import { Failure, shorten } from "./failure";
import type { Reporter } from "./reporter";

const STEPS_PER_ACCESS = 40;
const MAX_PATH_LENGTH = 1024;

/** Files as a script names them: by Windows paths that start at the main script's folder. */
export class ScriptFiles {
  /** Host paths for DeleteFile, which waits for the end of the build. */
  readonly toDelete = new Set<string>();
  private temporaryCount = 0;

  constructor(
    readonly host: ScratchHost,
    readonly folder: string,
    private readonly budget: Budget,
    private readonly report: Reporter,
  ) {}

  /** The host's path for a name in the script. */
  resolve(name: string, folder = this.folder): string {
    this.budget.spend(STEPS_PER_ACCESS + name.length);
    if (name.length > MAX_PATH_LENGTH || name.includes("\0"))
      throw new Failure("invalid-path", `"${shorten(name)}" is too long for a path, or holds a null character.`);
    const prefix = /^[^:\\/]{2,}:/.exec(name)?.[0];
    if (prefix === "userdocs:") return resolvePath(this.documents(), `./${name.slice(prefix.length)}`);
    if (prefix && prefix !== ENGINE_PREFIX)
      throw new Failure("invalid-path", `"${prefix}" is not a prefix for paths. Use compiler: or userdocs:.`);
    return resolvePath(folder, name);
  }

  /** The full Windows path that a script sees for a host's path. */
  display(path: string): string {
    if (path.startsWith(ENGINE_PREFIX)) return path.replace(":", ":/").replace(/\/+/g, "\\");
    const full = isRooted(path) ? path : (this.host.absolute?.(path) ?? PROJECT_ROOT + path);
    return full.replaceAll("/", "\\");
  }

  /** For questions such as FileExists. What the script may not see is not there. */
  probe<T>(look: () => T): T | undefined {
    try {
      return look();
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      this.report.warning("unreadable-file", `${error.message} It counts as missing.`);
      return undefined;
    }
  }

  probeEntry(name: string): HostEntry | undefined {
    return name === "" ? undefined : this.probe(() => this.host.stat(this.resolve(name)));
  }

  readIfPresent(path: string, maxBytes = MAX_SCRIPT_BYTES): Uint8Array | undefined {
    if (this.host.stat(path)?.isFolder !== false) return undefined;
    const bytes = readWholeFile(this.host, path, maxBytes);
    this.budget.spendOnText(bytes.length);
    return bytes;
  }

  write(path: string, bytes: Uint8Array): boolean {
    this.budget.spendOnText(bytes.length);
    return this.writerFor(path).write(path, bytes);
  }

  copy(from: string, to: string): boolean {
    const { machine } = this.host;
    if (machine && isOnDisk(from) && isOnDisk(to)) return machine.copy(from, to);
    const bytes = this.readIfPresent(from, MAX_SCRATCH_BYTES);
    return bytes !== undefined && this.write(to, bytes);
  }

  deleteLater(path: string): void {
    if (this.writerFor(path) === this.host.machine) this.toDelete.add(path);
  }

  writeTemporary(bytes: Uint8Array): string {
    const path = `${TEMPORARY_FOLDER}/file${++this.temporaryCount}.tmp`;
    this.write(path, bytes);
    return path;
  }

  writerFor(path: string): Pick<Machine, "write" | "makeFolder" | "remove"> {
    const { machine } = this.host;
    if (!isOnDisk(path)) return this.host;
    if (!machine)
      this.report.notice("confined", "Scripts cannot change files here. The change lasts for this build only.");
    return machine ?? this.host;
  }

  environment(name: string): string {
    const { machine } = this.host;
    this.budget.spend(STEPS_PER_ACCESS * 4);
    if (!machine) this.report.notice("confined", `Scripts see no environment here, so ${shorten(name)} is empty.`);
    return machine?.environment(name) ?? "";
  }

  private documents(): string {
    const { machine } = this.host;
    const home = machine?.environment("USERPROFILE") ?? machine?.environment("HOME");
    if (!home) throw new HostError('"userdocs:" is outside the project.');
    return resolvePath(home, "Documents");
  }
}

const isOnDisk = (path: string): boolean => !isTemporary(path) && !path.startsWith(ENGINE_PREFIX);
