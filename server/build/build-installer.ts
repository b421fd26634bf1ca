import { type CompileOptions, compile } from "@/compiler/compile";
import type { Diagnostic } from "@/compiler/diagnostics/diagnostic";
import { type LocatedDiagnostic, locate } from "@/compiler/diagnostics/locate";
import { withEngine } from "@/compiler/host/tree-host";
import { LinkError, type Progress } from "@/compiler/link/ports";
import { writeInstaller } from "@/compiler/link/write-installer";
import type { SetupModel } from "@/compiler/model";
import { writeAtomically } from "./atomic-output";
import { createCompressor } from "./compression";
import { createEngineHost } from "./engine-host";

export type { LocatedDiagnostic };

export type BuildOptions = CompileOptions & {
  /** On disk. A function can choose it from what the script says. */
  outputPath: string | ((model: SetupModel) => string);
  /** How many segments to compress at once. It does not change the result. */
  concurrency?: number;
  signal?: AbortSignal;
  onLog?(line: string): void;
  onProgress?(progress: Progress): void;
};

export type BuildResult = {
  ok: boolean;
  diagnostics: LocatedDiagnostic[];
  /** The script's OutputBaseFilename. Empty if the script has errors. */
  outputBaseName: string;
};

/**
 * Compiles a script and writes its installer, whole or not at all. Faults of the script and its files come back as
 * diagnostics. It rejects with the signal's reason if it is aborted.
 */
export async function buildInstaller(options: BuildOptions): Promise<BuildResult> {
  const { script, outputPath, signal, onLog, onProgress } = options;
  signal?.throwIfAborted();
  const host = withEngine(options.host, createEngineHost());
  onLog?.(`Compiling ${script}`);
  const { model, diagnostics, sources } = compile({ ...options, host });
  const result = (ok: boolean, ...more: Diagnostic[]): BuildResult => ({
    ok,
    diagnostics: locate([...diagnostics, ...more], sources),
    outputBaseName: model?.settings.OutputBaseFilename ?? "",
  });
  if (!model) return result(false);

  const count = model.storedFiles.length;
  const payloadSize = model.storedFiles.reduce((sum, file) => sum + file.size, 0);
  onLog?.(`Packing ${count.toLocaleString("en-US")} ${count === 1 ? "file" : "files"} (${inBytes(payloadSize)})`);
  const finished = new AbortController();
  const stop = signal ? AbortSignal.any([signal, finished.signal]) : finished.signal;
  const job = {
    model,
    host,
    compressor: createCompressor(stop, options.concurrency),
    now: Date.now(),
    signal,
    onProgress,
  };
  try {
    const size = await writeAtomically(
      typeof outputPath === "string" ? outputPath : outputPath(model),
      async (output) => {
        const written = await writeInstaller(job, output);
        signal?.throwIfAborted();
        return written;
      },
    );
    onLog?.(`Wrote the installer (${inBytes(size)})`);
    return result(true);
  } catch (error) {
    signal?.throwIfAborted();
    if (!(error instanceof LinkError)) throw error;
    const span = error.span ?? { file: script, start: 0, end: 0 };
    return result(false, { code: error.code, severity: "error", message: error.message, span });
  } finally {
    finished.abort();
  }
}

const inBytes = (size: number): string => `${size.toLocaleString("en-US")} bytes`;
