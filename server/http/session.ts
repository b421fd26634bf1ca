import type { SignedInContext } from "../access";
import { getSessionUser } from "../auth";
import { getDb } from "../db";
import { UserError } from "../errors";
import { requireSameOrigin } from "./origin";

/** The gate before every procedure and route that needs an account. */
export async function requireSignedIn(request: Request): Promise<SignedInContext> {
  requireSameOrigin(request);
  const user = await getSessionUser(request.headers);
  if (!user) throw new UserError("signed-out", "Sign in to continue.");
  return { db: getDb(), userId: user.id };
}
