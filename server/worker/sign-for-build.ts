// The worker's side of signing. It holds the key, and trusts nothing that the build process says.
import { realpath } from "node:fs/promises";
import path from "node:path";
import type { Db } from "../db";
import { UserError } from "../errors";
import { logger, SECRET_SETTINGS } from "../logger";
import { asRefusal, mayUseCommand, openWorkspaceKey } from "../services/signing/workspace-key";
import { getSettings } from "../settings";
import { keySigner, readSignature } from "../signing/authenticode";
import { commandSigner } from "../signing/command-signer";
import { type Signature, type Signer, SigningError } from "../signing/signer";
import type { SignAnswer } from "./build-messages";
import type { ClaimedBuild } from "./claim-build";

/** Inno Setup's defaults. A script has no say here: retries with a wrong PIN can lock the operator's token. */
const RETRIES = { retryCount: 2, retryDelayMs: 500, minimumGapMs: 0 };
const SERVER_SECRETS = ["DATABASE_URL", "SETUPSMITH_SMTP_URL", ...SECRET_SETTINGS];

/** The signer for what was decided when the build was queued. If that is gone, the build fails. */
export async function signerOf(db: Db, { id: buildId, signWith, project }: ClaimedBuild): Promise<Signer | undefined> {
  if (!signWith) return undefined;
  const { command, timeStampServers } = getSettings().signing;
  if (signWith === "key") {
    const identity = await openWorkspaceKey(db, project.workspaceId).catch(asRefusal);
    if (identity) return keySigner(identity, timeStampServers);
    throw new UserError("conflict", "This build was to be signed, but the workspace no longer has a key.");
  }
  if (!command || !mayUseCommand(project.workspaceId)) {
    throw new UserError(
      "conflict",
      "This build was to be signed, but its worker has no signing command for this workspace.",
    );
  }
  const environment = { ...process.env };
  for (const name of SERVER_SECRETS) delete environment[name];
  function explainOutput(output: string): string {
    logger.error({ buildId, output }, "The signing command failed");
    return `The server's log has the details, under ${buildId}.`;
  }
  return commandSigner([command], { ...RETRIES, environment, explainOutput });
}

export function answerSignRequests(
  signer: Signer,
  scratchDir: string,
  buildId: string,
): (file: string, signal: AbortSignal) => Promise<SignAnswer> {
  return async (file, signal) => {
    try {
      const [root, real] = [await realpath(scratchDir), await realpath(file)];
      if (!real.startsWith(root + path.sep)) throw new Error("The file to sign is outside the scratch folder.");
      return { signature: await signer(real, signal) };
    } catch (error) {
      if (error instanceof SigningError) return { refusal: error.message };
      if (!signal.aborted) logger.error({ err: error, buildId }, "Signing failed");
      return { refusal: `The server's log has the details, under ${buildId}.` };
    }
  };
}

export async function readFinalSignature(installer: string): Promise<Signature> {
  const signature = await readSignature(installer);
  if (!signature) throw new Error("An installer that was to be signed has no signature.");
  return signature;
}
