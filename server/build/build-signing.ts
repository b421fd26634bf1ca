import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Severity, Span } from "@/compiler/diagnostics/diagnostic";
import { type CompilerHost, HostError } from "@/compiler/host/host";
import { openProgram } from "@/compiler/host/program-image";
import { LinkError } from "@/compiler/link/ports";
import type { SetupModel, StoredFile } from "@/compiler/model";
import { type Signer, SigningError } from "../signing/signer";
import { readRange, systemReason } from "./read-range";

const PIECE_BYTES = 1024 * 1024;
const PROGRAM_NAME = /\.(exe|dll|ocx|sys)$/i;
/** Windows can sign these too, each in a way of its own. */
const OTHER_SIGNABLE_NAME = /\.(msi|msp|msix|appx|cab|cat|ps1|psm1|vbs)$/i;

type Surroundings = {
  signal: AbortSignal;
  onLog?(line: string): void;
  report(severity: Severity, code: string, message: string, span?: Span): void;
};
type Copy = { path: string; size: number };

function* piecesOf(host: CompilerHost, { path, size }: StoredFile): Generator<Uint8Array> {
  for (let offset = 0; offset < size; offset += PIECE_BYTES) yield host.read(path, offset, PIECE_BYTES);
}

/** The signing of one build: payload programs first, then the setup program, then the installer that holds both. */
export class BuildSigning {
  private folder: string | undefined;

  constructor(
    private readonly signer: Signer,
    private readonly surroundings: Surroundings,
  ) {}

  /** Gives a model and a host in which signed copies stand in for the sources, which are never changed. */
  async signPayload(model: SetupModel, host: CompilerHost): Promise<{ model: SetupModel; host: CompilerHost }> {
    const copies = new Map<string, Copy>();
    for (const file of model.storedFiles) {
      if (!file.sign || copies.has(file.path)) continue;
      await this.explaining(`"${file.path}"`, file.span, async () => {
        if (!this.needsSignature(file, host)) return;
        const path = await this.signCopy(`${copies.size}.exe`, piecesOf(host, file));
        copies.set(file.path, { path, size: (await stat(path)).size });
        this.surroundings.onLog?.(`Signed ${file.path}`);
      });
    }
    if (copies.size === 0) return { model, host };
    const storedFiles = model.storedFiles.map((file) => ({ ...file, size: copies.get(file.path)?.size ?? file.size }));
    function read(path: string, offset: number, length: number): Uint8Array {
      const copy = copies.get(path);
      return copy ? readRange(copy.path, offset, length) : host.read(path, offset, length);
    }
    return {
      model: { ...model, storedFiles },
      host: { stat: (path) => host.stat(path), list: (folder) => host.list(folder), read },
    };
  }

  signEngine(engine: Buffer): Promise<Buffer> {
    return this.explaining("The setup program", undefined, async () => {
      const signed = await readFile(await this.signCopy("engine.exe", [engine]));
      this.surroundings.onLog?.("Signed the setup program, which is also the uninstaller");
      return signed;
    });
  }

  async signInstaller(path: string, { signsUninstaller }: SetupModel): Promise<void> {
    const { signal, onLog, report } = this.surroundings;
    const signature = await this.explaining("The installer", undefined, () => this.signer(path, signal));
    onLog?.(`Signed the installer as ${signature.name}${signature.isTimeStamped ? ", with a time stamp" : ""}`);
    if (!signsUninstaller) onLog?.("With SignedUninstaller=no, the setup program and the uninstaller are unsigned.");
    if (!signature.isTimeStamped) {
      const day = signature.expiresAt.slice(0, 10);
      report(
        "notice",
        "no-time-stamp",
        `No time-stamp server was asked, so the signature ends with the certificate, on ${day}.`,
      );
    }
  }

  async cleanUp(): Promise<void> {
    if (this.folder) await rm(this.folder, { recursive: true, force: true });
  }

  /** A rule for a folder also takes files that are no programs. */
  private needsSignature({ path, sign, span }: StoredFile, host: CompilerHost): boolean {
    const program = openProgram((offset, length) => host.read(path, offset, length));
    if (program) return sign === "sign" || !program.isSigned;
    if (PROGRAM_NAME.test(path)) throw new SigningError("It is not a Windows program.");
    if (OTHER_SIGNABLE_NAME.test(path)) {
      const message = `"${path}" is packed as it is. Setupsmith signs only programs and libraries.`;
      this.surroundings.report("warning", "left-unsigned", message, span);
    }
    return false;
  }

  private async signCopy(name: string, content: Iterable<Uint8Array>): Promise<string> {
    const { signal } = this.surroundings;
    this.folder ??= await mkdtemp(join(tmpdir(), "setupsmith-signing-"));
    const path = join(this.folder, name);
    await writeFile(path, content, { signal });
    await this.signer(path, signal);
    return path;
  }

  private async explaining<T>(what: string, span: Span | undefined, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      const reason = systemReason(error);
      const isExplained = error instanceof SigningError || error instanceof HostError;
      if (!isExplained && !reason) throw error;
      const cause = isExplained ? error.message : `The system says: ${reason}.`;
      throw new LinkError("cannot-sign", `${what} cannot be signed. ${cause}`, span);
    }
  }
}
