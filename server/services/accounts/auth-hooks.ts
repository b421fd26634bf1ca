import { APIError, createAuthMiddleware } from "better-auth/api";
import { getDb } from "../../db";
import { toPublicError, UserError } from "../../errors";
import { ADDRESS_HEADER } from "../../http/client-address";
import { nameSchema } from "../../names";
import { limitRate } from "../rate-limits";
import { acceptInvitation, holdInvitation, releaseInvitation } from "../workspaces/accept-invitation";
import { forgetResetLinks } from "./password-reset";
import { isSignUpOpen } from "./server-settings";

/** A request's body, which nothing has checked yet. `invitation` is the token of an invitation's link. */
type Body = { name?: unknown; email?: unknown; invitation?: unknown };

function requireName(name: unknown): void {
  const [issue] = nameSchema.safeParse(name).error?.issues ?? [];
  if (issue) throw new APIError("BAD_REQUEST", { message: issue.message });
}

function refuse(error: unknown): never {
  const { code, message } = toPublicError(error);
  const isKept = code === "TOO_MANY_REQUESTS" || code === "SERVICE_UNAVAILABLE" || code === "INTERNAL_SERVER_ERROR";
  throw new APIError(isKept ? code : "FORBIDDEN", { message });
}

async function admit({ email, invitation }: Body): Promise<void> {
  if (typeof invitation === "string") await holdInvitation(getDb(), invitation, String(email));
  else if (!(await isSignUpOpen(getDb()))) {
    throw new UserError("forbidden", "Sign-up is closed on this server. Ask a workspace's owner for an invitation.");
  }
}

export const beforeAuthRequest = createAuthMiddleware(async (request) => {
  const body: Body = request.body ?? {};
  const address = request.headers?.get(ADDRESS_HEADER) ?? "";
  if (request.path === "/sign-in/email") {
    await limitRate(getDb(), "signIns", address).catch(refuse);
    await limitRate(getDb(), "signInsToOneAccount", String(body.email).trim().toLowerCase()).catch(refuse);
  }
  if (request.path === "/sign-up/email") {
    await limitRate(getDb(), "signUps", address).catch(refuse);
    requireName(body.name);
    await admit(body).catch(refuse);
  }
  if (request.path === "/update-user" && body.name !== undefined) requireName(body.name);
  // better-auth would leave this to the caller.
  return request.path === "/change-password" ? { context: { body: { revokeOtherSessions: true } } } : undefined;
});

export const afterAuthRequest = createAuthMiddleware(async (request) => {
  const db = getDb();
  const { invitation }: Body = request.body ?? {};
  const userId = request.context.newSession?.user.id;
  if (request.path === "/change-password" && userId) await forgetResetLinks(db, userId);
  if (request.path === "/sign-up/email" && typeof invitation === "string") {
    if (userId) await acceptInvitation({ db, userId }, invitation).catch(refuse);
    else await releaseInvitation(db, invitation);
  }
});
