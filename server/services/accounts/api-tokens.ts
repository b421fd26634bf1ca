import {
  allowedProjects,
  allowedWorkspaces,
  isId,
  requireProject,
  requireWorkspace,
  type SignedInContext,
} from "../../access";
import { UserError } from "../../errors";
import type { ApiToken, TokenScope } from "../../generated/prisma/client";
import { hashToken, newToken } from "../../tokens";

/** Lets people and secret scanners know a token when they see one. */
const PREFIX = "setupsmith_";
const SHOWN_CHARACTERS = 4;
const MAX_TOKENS = 100;
const DAY_MS = 24 * 60 * 60_000;

export type TokenRequest = {
  name: string;
  scopes: TokenScope[];
  days: number;
  workspaceId?: string;
  projectId?: string;
};

export type TokenView = Pick<ApiToken, "id" | "name" | "start" | "scopes"> & {
  /** `name` is null once the user cannot reach it. */
  place: { kind: "workspace" | "project"; name: string | null } | null;
  expiresAt: string;
  lastUsedAt: string | null;
};

function refuseTokens({ token }: SignedInContext): void {
  if (token) throw new UserError("forbidden", "A token cannot manage tokens. Sign in to do that.");
}

/** The only time that the secret is told. */
export async function createToken(
  ctx: SignedInContext,
  { days, scopes, ...request }: TokenRequest,
): Promise<{ id: string; secret: string }> {
  refuseTokens(ctx);
  const { db, userId } = ctx;
  if (request.workspaceId !== undefined) await requireWorkspace(ctx, request.workspaceId, "view");
  if (request.projectId !== undefined) await requireProject(ctx, request.projectId, "view");
  if ((await db.apiToken.count({ where: { userId } })) >= MAX_TOKENS) {
    throw new UserError("invalid", `An account can have ${MAX_TOKENS} tokens. Revoke one first.`);
  }
  const secret = PREFIX + newToken();
  const { id } = await db.apiToken.create({
    data: {
      ...request,
      userId,
      scopes: [...new Set(scopes)],
      tokenHash: hashToken(secret),
      start: secret.slice(0, PREFIX.length + SHOWN_CHARACTERS),
      expiresAt: new Date(Date.now() + days * DAY_MS),
    },
  });
  return { id, secret };
}

export async function listTokens(ctx: SignedInContext): Promise<TokenView[]> {
  refuseTokens(ctx);
  const { db, userId } = ctx;
  const tokens = await db.apiToken.findMany({ where: { userId }, orderBy: { createdAt: "desc" } });
  const id = { in: tokens.flatMap(({ workspaceId, projectId }) => projectId ?? workspaceId ?? []) };
  const select = { id: true, name: true };
  const places = [
    ...(await db.workspace.findMany({ where: { id, ...allowedWorkspaces(ctx, "view") }, select })),
    ...(await db.project.findMany({ where: { id, ...allowedProjects(ctx, "view") }, select })),
  ];
  return tokens.map(({ id, name, start, scopes, workspaceId, projectId, expiresAt, lastUsedAt }) => {
    const placeId = projectId ?? workspaceId;
    const placeName = places.find((place) => place.id === placeId)?.name ?? null;
    return {
      id,
      name,
      start,
      scopes,
      place: placeId ? { kind: projectId ? "project" : "workspace", name: placeName } : null,
      expiresAt: expiresAt.toISOString(),
      lastUsedAt: lastUsedAt?.toISOString() ?? null,
    };
  });
}

export async function revokeToken(ctx: SignedInContext, id: string): Promise<void> {
  refuseTokens(ctx);
  const isRevoked = isId(id) && (await ctx.db.apiToken.deleteMany({ where: { id, userId: ctx.userId } })).count > 0;
  if (!isRevoked) throw new UserError("not-found", "You have no such token.");
}
