import pLimit from "p-limit";
import { requireWorkspace, type SignedInContext } from "../../access";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import { getSettings } from "../../settings";
import { certificateFault, describeCertificate, type Identity } from "../../signing/certificate";
import { readPkcs12 } from "../../signing/pkcs12";
import { seal, unseal } from "../../signing/sealed-key";
import { type CertificateFacts, SigningError } from "../../signing/signer";
import { limitRate } from "../rate-limits";

export type SigningView = {
  /** `fault` says why the key cannot sign now. */
  key: (CertificateFacts & { fault: string | null }) | null;
  mayUseCommand: boolean;
  hasTimeStamps: boolean;
};

export function asRefusal(error: unknown): never {
  throw error instanceof SigningError ? new UserError("invalid", error.message) : error;
}

export function mayUseCommand(workspaceId: string): boolean {
  const { command, commandWorkspaces } = getSettings().signing;
  return command !== undefined && commandWorkspaces.some((id) => id === "*" || id === workspaceId);
}

/** Undefined if the workspace has no key. One that cannot sign now is a SigningError. */
export async function openWorkspaceKey(db: Transaction, workspaceId: string): Promise<Identity | undefined> {
  const row = await db.signingKey.findUnique({ where: { workspaceId } });
  if (!row) return undefined;
  const identity = unseal(row.sealed, getSettings().authSecret, workspaceId);
  const fault = certificateFault(identity.certificate);
  if (fault) throw new SigningError(fault);
  return identity;
}

async function keyFault(db: Transaction, workspaceId: string): Promise<string | null> {
  try {
    await openWorkspaceKey(db, workspaceId);
    return null;
  } catch (error) {
    if (error instanceof SigningError) return error.message;
    throw error;
  }
}

export async function getSigning(ctx: SignedInContext, workspace: string): Promise<SigningView> {
  const { id: workspaceId } = await requireWorkspace(ctx, workspace, "view");
  const row = await ctx.db.signingKey.findUnique({ where: { workspaceId }, select: { certificate: true } });
  return {
    key: row && { ...(row.certificate as CertificateFacts), fault: await keyFault(ctx.db, workspaceId) },
    mayUseCommand: mayUseCommand(workspaceId),
    hasTimeStamps: getSettings().signing.timeStampServers.length > 0,
  };
}

/** One file is opened at a time, so that costly ones cannot fill the thread pool which reads files too. */
const inTurn = pLimit(1);

/** The password opens the file once, and is not kept. A file that is refused leaves the earlier key in place. */
export async function uploadKey(
  ctx: SignedInContext,
  workspace: string,
  file: Buffer,
  password: string,
): Promise<SigningView> {
  const { id: workspaceId } = await requireWorkspace(ctx, workspace, "manage");
  await limitRate(ctx.db, "jobs", ctx.userId);
  const identity = await inTurn(() => readPkcs12(file, password)).catch(asRefusal);
  const key = {
    sealed: seal(identity, getSettings().authSecret, workspaceId),
    certificate: describeCertificate(identity.certificate),
    uploadedAt: new Date(),
  };
  await ctx.db.signingKey.upsert({ where: { workspaceId }, create: { workspaceId, ...key }, update: key });
  return getSigning(ctx, workspaceId);
}

export async function removeKey(ctx: SignedInContext, workspace: string): Promise<SigningView> {
  const { id: workspaceId } = await requireWorkspace(ctx, workspace, "manage");
  await ctx.db.signingKey.deleteMany({ where: { workspaceId } });
  return getSigning(ctx, workspaceId);
}
