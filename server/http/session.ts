import type { SignedInContext, VisitorContext } from "../access";
import { getSession, getSessionUser } from "../auth";
import { getDb } from "../db";
import { UserError } from "../errors";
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
