import type { SignedInContext, VisitorContext } from "../access";
import { getSessionUser } from "../auth";
import { getDb } from "../db";
import { UserError } from "../errors";
import { requireSameOrigin } from "./origin";

export async function identifyVisitor(request: Request): Promise<VisitorContext> {
  requireSameOrigin(request);
  return { db: getDb(), userId: (await getSessionUser(request.headers))?.id };
}

/** The gate before every procedure and route that needs an account. */
export async function requireSignedIn(request: Request): Promise<SignedInContext> {
  const { db, userId } = await identifyVisitor(request);
  if (userId === undefined) throw new UserError("signed-out", "Sign in to continue.");
  return { db, userId };
}
