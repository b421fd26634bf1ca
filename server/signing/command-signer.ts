// Signing by another program, for keys that never leave a token or a cloud service.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { killProcessGroup } from "../worker/process-group";
import { verifySignature } from "./authenticode";
import { certificateFault } from "./certificate";
import { type SignCommand, wordsFor } from "./command-line";
import { makeRoom, measure, withProgram } from "./program-file";
import { type Signature, type Signer, SigningError } from "./signer";

const OUTPUT_KEPT = 4_000;
const OUTPUT_PATIENCE_MS = 200;

export type CommandOptions = {
  retryCount: number;
  retryDelayMs: number;
  minimumGapMs: number;
  environment?: NodeJS.ProcessEnv;
  /** Gets what a failed command printed, which may be secret, and gives the sentence to show for it. */
  explainOutput(output: string): string;
};

function runOnce(words: string[], options: CommandOptions, signal?: AbortSignal): Promise<string | undefined> {
  const [program = "", ...args] = words;
  const child = spawn(program, args, {
    env: options.environment,
    stdio: ["ignore", "pipe", "pipe"],
    detached: process.platform !== "win32",
    windowsHide: true,
  });
  let output = "";
  const streams = [child.stdout, child.stderr];
  for (const stream of streams) {
    stream.on("data", (chunk: Buffer) => {
      output = (output + chunk).slice(-OUTPUT_KEPT);
    });
  }
  const kill = (): void => (child.pid === undefined ? undefined : killProcessGroup(child.pid));
  signal?.addEventListener("abort", kill);
  // An agent that the command leaves running would keep its output open.
  child.on("exit", () => setTimeout(() => streams.map((stream) => stream.destroy()), OUTPUT_PATIENCE_MS).unref());
  return new Promise<string | undefined>((settle) => {
    child.on("error", ({ message }) => settle(`could not be started. ${options.explainOutput(message)}`));
    child.on("close", (code, killedBy) => {
      if (code === 0 || child.pid === undefined) return settle(code === 0 ? undefined : "could not be started.");
      settle(`ended with ${killedBy ?? `code ${code}`}. ${options.explainOutput(output.trim())}`);
    });
  }).finally(() => signal?.removeEventListener("abort", kill));
}

/** A command's word is not enough: the file must hold a sound signature, and be otherwise what it was. */
function checkResult(file: string, before: Buffer, signal?: AbortSignal): Promise<Signature> {
  if (!existsSync(file)) throw new SigningError("The signing command removed the file. It must sign it in place.");
  return withProgram(file, "r", async (program) => {
    const verified = await verifySignature(program, signal);
    if (!verified) throw new SigningError("The signing command reported success, but left the file unsigned.");
    const { digest } = verified.algorithm === "sha256" ? verified : await measure(program, "sha256", signal);
    if (!digest.equals(before)) throw new SigningError("The signing command changed more than the signature.");
    const fault = certificateFault(verified.certificate);
    if (fault) throw new SigningError(fault);
    return verified.signature;
  });
}

/** Runs the commands in turn on each file. */
export function commandSigner(commands: SignCommand[], options: CommandOptions): Signer {
  let lastStart = Number.NEGATIVE_INFINITY;

  async function run(command: SignCommand, file: string, signal?: AbortSignal): Promise<void> {
    for (let retriesLeft = options.retryCount; ; retriesLeft--) {
      await sleep(Math.max(0, lastStart + options.minimumGapMs - performance.now()), undefined, { signal });
      lastStart = performance.now();
      const fault = await runOnce(wordsFor(command, file), options, signal);
      signal?.throwIfAborted();
      if (!fault) return;
      if (retriesLeft === 0) throw new SigningError(`The signing command ${fault}`.trim());
      await sleep(options.retryDelayMs, undefined, { signal });
    }
  }

  return async (file, signal) => {
    const { digest } = await withProgram(file, "r+", async (program) => {
      await makeRoom(program);
      return measure(program, "sha256", signal);
    });
    // No name of an author's reaches the command, and some tools go by the extension.
    const neutral = resolve(dirname(file), `setupsmith-${randomUUID()}.exe`);
    await rename(file, neutral);
    try {
      for (const command of commands) await run(command, neutral, signal);
      const signature = await checkResult(neutral, digest, signal);
      await rename(neutral, file);
      return signature;
    } finally {
      await rm(neutral, { force: true });
    }
  };
}
