import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Compilation, type CompileOptions, compile } from "@/compiler/compile";
import type { Severity } from "@/compiler/diagnostics/diagnostic";
import { type LocatedDiagnostic, locate } from "@/compiler/diagnostics/locate";
import { SETUP_DIRECTIVES } from "@/compiler/engine/directives";
import { withEngine } from "@/compiler/host/tree-host";
import { payloadSettings } from "@/compiler/link/lzma-settings";
import { manifestText } from "@/compiler/link/manifest";
import type { PayloadJob } from "@/compiler/link/payload";
import { LinkError, type Progress } from "@/compiler/link/ports";
import { writeInstaller } from "@/compiler/link/write-installer";
import type { SetupModel } from "@/compiler/model";
import type { Signing } from "../signing/signer";
import { BuildSigning } from "./build-signing";
import { createCompressor, encodersFor } from "./compression";
import { openCache } from "./compression-cache";
import { createEngineHost } from "./engine-host";
import { OutputSet } from "./output-set";
import { asOf } from "./source-date";

export type { LocatedDiagnostic };

export type BuildOptions = CompileOptions & {
  /** On disk; .bin files go beside it. A function can choose it from what the script says. */
  outputPath: string | ((model: SetupModel) => string);
  /** In place of the directives Output and OutputBaseFilename. */
  overrides?: { outputEnabled?: boolean; outputBaseName?: string };
  /** How many segments to compress at once. It does not change the result. */
  concurrency?: number;
  /** Where compressed segments are kept between builds. It does not change the result either. */
  cacheFolder?: string;
  cacheBytes?: number;
  /** The memory that the encoders may take together. */
  encoderBytes?: number;
  /** Stands in for the clock, and for the time of every newer file. */
  sourceDate?: number;
  signing?: Signing;
  signal?: AbortSignal;
  onLog?(line: string): void;
  onProgress?(progress: Progress): void;
};

export type BuildResult = {
  ok: boolean;
  diagnostics: LocatedDiagnostic[];
  /** The script's OutputBaseFilename. Empty if the script has errors. */
  outputBaseName: string;
  /** The paths of all that was written, the installer first. Empty after a failure, and with Output=no. */
  outputFiles: string[];
};

/**
 * Compiles a script and writes its installer, whole or not at all. Faults of the script and its files come back as
 * diagnostics. It rejects with the signal's reason if it is aborted.
 */
export async function buildInstaller(options: BuildOptions): Promise<BuildResult> {
  options.signal?.throwIfAborted();
  options.onLog?.(`Compiling ${options.script}`);
  const now = options.sourceDate ?? options.now ?? Date.now();
  const host = asOf(withEngine(options.host, createEngineHost()), options.sourceDate);
  const compilation = compile({ ...options, now, host, canSign: options.signing !== undefined });
  try {
    return await link(compilation, options, now);
  } finally {
    compilation.cleanUp();
  }
}

async function link(
  { model, host, diagnostics, sources }: Compilation,
  options: BuildOptions,
  now: number,
): Promise<BuildResult> {
  const { script, overrides, cacheFolder, signal, onLog } = options;
  const result = (ok: boolean, outputFiles: string[] = []): BuildResult => ({
    ok,
    diagnostics: locate(diagnostics, sources),
    outputBaseName: model?.settings.OutputBaseFilename ?? "",
    outputFiles,
  });
  const report = (severity: Severity, code: string, message: string, span = { file: script, start: 0, end: 0 }): void =>
    void diagnostics.push({ code, severity, message, span });
  if (!model) return result(false);

  const { settings, storedFiles } = model;
  settings.OutputBaseFilename = overrides?.outputBaseName ?? settings.OutputBaseFilename;
  if (!(overrides?.outputEnabled ?? settings.Output)) {
    if (overrides?.outputEnabled === undefined) report("notice", "no-output", "With Output=no, nothing is written.");
    return result(true);
  }
  if (
    !settings.OutputBaseFilename ||
    SETUP_DIRECTIVES.OutputBaseFilename.kind.parse(settings.OutputBaseFilename) === undefined
  ) {
    report("error", "invalid-value", `"${settings.OutputBaseFilename}" cannot be the name of an installer.`);
    return result(false);
  }
  if (settings.OutputManifestFile && !options.host.machine) {
    report("notice", "no-manifest", "OutputManifestFile is not written in a confined build.");
  }

  const count = storedFiles.length;
  const payloadSize = storedFiles.reduce((sum, file) => sum + file.size, 0);
  const finished = new AbortController();
  const stop = signal ? AbortSignal.any([signal, finished.signal]) : finished.signal;
  const compressor = createCompressor(
    stop,
    options.concurrency ?? encodersFor(payloadSettings(settings), options.encoderBytes),
  );
  const counted = `${count.toLocaleString("en-US")} ${count === 1 ? "file" : "files"}`;
  onLog?.(`Packing ${counted} (${inBytes(payloadSize)}) with ${compressor.name}`);
  const cache = cacheFolder ? openCache(cacheFolder, options.cacheBytes) : undefined;
  let cachedBytes = 0;
  function onProgress(progress: Progress): void {
    cachedBytes = progress.cachedBytes;
    options.onProgress?.(progress);
  }
  let signing: BuildSigning | undefined;
  try {
    const signer = options.signing?.(model);
    signing = signer && new BuildSigning(signer, { signal: stop, onLog, report });
    const sources = (await signing?.signPayload(model, host)) ?? { model, host };
    const files = await writeFiles({ ...sources, compressor, cache, now, signal: stop, onProgress }, options, signing);
    if (cachedBytes > 0) onLog?.(`${inBytes(cachedBytes)} of them were compressed already`);
    onLog?.(`Wrote the installer (${inBytes(files.reduce((sum, file) => sum + statSync(file).size, 0))})`);
    return result(true, files);
  } catch (error) {
    signal?.throwIfAborted();
    if (!(error instanceof LinkError)) throw error;
    report("error", error.code, error.message, error.span);
    return result(false);
  } finally {
    finished.abort();
    await signing?.cleanUp();
    await cache?.trim();
  }
}

async function writeFiles(
  job: PayloadJob,
  { outputPath, host }: BuildOptions,
  signing?: BuildSigning,
): Promise<string[]> {
  const { model } = job;
  const installer = typeof outputPath === "string" ? outputPath : outputPath(model);
  const outputs = new OutputSet(installer);
  try {
    const locations = await writeInstaller({ ...job, signEngine: signing?.signEngine.bind(signing) }, outputs);
    await signing?.signInstaller(outputs.draftOfInstaller, model);
    // The script chooses this path, so only a trusted one gets its manifest.
    const manifestName = host.machine ? model.settings.OutputManifestFile.replaceAll("\\", "/") : "";
    if (manifestName) {
      const manifest = await outputs.createAt(resolve(dirname(installer), manifestName));
      await manifest.write(Buffer.from(`\ufeff${manifestText(model, locations)}`), 0);
      await manifest.close();
    }
    job.signal?.throwIfAborted();
    return outputs.publish();
  } finally {
    await outputs.cleanUp();
  }
}

const inBytes = (size: number): string => `${size.toLocaleString("en-US")} bytes`;
