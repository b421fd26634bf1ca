import type { SignedInContext, TokenGrant } from "../../access";
import type { Db } from "../../db";
import { UserError } from "../../errors";
import type { ApiToken } from "../../generated/prisma/client";
import { hashToken } from "../../tokens";

/** The last use is noted no more often, so that a push does not write the row with every request. */
const NOTE_USE_MS = 60_000;

export type TokenContext = SignedInContext & { token: TokenGrant & { name: string } };

export function requireLiveToken(token: ApiToken | null): ApiToken {
  if (!token) throw new UserError("signed-out", "This token is not known here. It may have been revoked.");
  if (token.expiresAt <= new Date()) {
    throw new UserError("signed-out", `This token expired at ${token.expiresAt.toISOString()}. Create a new one.`);
  }
  return token;
}

export async function signInWithToken(db: Db, secret: string): Promise<TokenContext> {
  const token = requireLiveToken(await db.apiToken.findUnique({ where: { tokenHash: hashToken(secret) } }));
  if (Date.now() - (token.lastUsedAt?.getTime() ?? 0) > NOTE_USE_MS) {
    await db.apiToken.updateMany({ where: { id: token.id }, data: { lastUsedAt: new Date() } });
  }
  return { db, userId: token.userId, token };
}
