import type { SignedInContext, VisitorContext } from "../access";
import { getSession, getSessionUser } from "../auth";
import { getDb } from "../db";
import { UserError } from "../errors";
import { signInWithToken, type TokenContext } from "../services/accounts/use-api-token";
import { requireSameOrigin } from "./origin";

export async function identifyVisitor(request: Request): Promise<VisitorContext> {
  requireSameOrigin(request);
  return { db: getDb(), userId: (await getSessionUser(request.headers))?.id };
}

/** The gate before every procedure and route that needs an account. */
export async function requireSignedIn(request: Request): Promise<SignedInContext> {
  requireSameOrigin(request);
  const session = await getSession(request.headers);
  if (!session) throw new UserError("signed-out", "Sign in to continue.");
  return { db: getDb(), userId: session.user.id, sessionId: session.sessionId };
}

/** The gate before the REST API, and the only one that looks at a token. Cookies count for nothing here. */
export async function requireToken(request: Request): Promise<TokenContext> {
  const secret = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (!secret) throw new UserError("signed-out", 'Send an API token in the header "Authorization: Bearer …".');
  return signInWithToken(getDb(), secret);
}
