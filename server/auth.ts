import { createHmac } from "node:crypto";
import { type Auth, type BetterAuthOptions, betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { parseCookies } from "better-auth/cookies";
import { constantTimeEqual } from "better-auth/crypto";
import { getDb } from "./db";
import { ADDRESS_HEADER } from "./http/client-address";
import { trustedOrigins } from "./http/origin";
import { logger } from "./logger";
import { ensureAdministrator } from "./services/accounts/administrators";
import { afterAuthRequest, beforeAuthRequest } from "./services/accounts/auth-hooks";
import { afterPasswordReset, mailResetLink, RESET_LINK_SECONDS } from "./services/accounts/password-reset";
import { ensureOwnWorkspace } from "./services/own-workspace";
import { getSettings } from "./settings";

export type SessionUser = { id: string; name: string; email: string; isAdmin: boolean };

let auth: Auth | undefined;

/** Made on first use, so that building the web app needs no secret. */
export function getAuth(): Auth {
  auth ??= betterAuth(authOptions());
  return auth;
}

/**
 * Every request runs this, so it reads better-auth's session in one query of its own, at a fraction of the library's
 * cost. It leaves the expiry alone, since a server component could not send the renewed cookie.
 */
export async function getSession(headers: Headers): Promise<{ sessionId: string; user: SessionUser } | null> {
  const token = await readSessionToken(headers);
  if (!token) return null;
  const [found] = await getDb().$queryRaw<(SessionUser & { sessionId: string })[]>`
    select session.id as "sessionId", person.id, name, email, "isAdmin"
    from "Session" session join "User" person on person.id = session."userId"
    where token = ${token} and "expiresAt" > now()`;
  if (!found) return null;
  const { sessionId, ...user } = found;
  return { sessionId, user };
}

/** The cookie is the token, a full stop, and the token's HMAC. */
async function readSessionToken(headers: Headers): Promise<string | undefined> {
  const { authCookies, secret } = await getAuth().$context;
  const cookie = parseCookies(headers.get("cookie") ?? "").get(authCookies.sessionToken.name) ?? "";
  const [token = ""] = cookie.split(".");
  const signature = createHmac("sha256", secret).update(token).digest("base64");
  return constantTimeEqual(cookie, `${token}.${signature}`) ? token : undefined;
}

export async function getSessionUser(headers: Headers): Promise<SessionUser | null> {
  return (await getSession(headers))?.user ?? null;
}

/** Extends a session that is in use, so that nobody is signed out in mid-work. Returns the cookies to set. */
export async function renewSession(headers: Headers): Promise<string[]> {
  return (await getAuth().api.getSession({ headers, returnHeaders: true })).headers.getSetCookie();
}

function authOptions(): BetterAuthOptions {
  const { authSecret, publicUrl, port, mail } = getSettings();
  return {
    appName: "Setupsmith",
    secret: authSecret,
    baseURL: publicUrl ?? `http://localhost:${port}`,
    trustedOrigins,
    database: prismaAdapter(getDb(), { provider: "postgresql", transaction: true }),
    emailAndPassword: {
      enabled: true,
      sendResetPassword: mail && mailResetLink,
      resetPasswordTokenExpiresIn: RESET_LINK_SECONDS,
      revokeSessionsOnPasswordReset: true,
      onPasswordReset: ({ user }: { user: { id: string } }): Promise<void> => afterPasswordReset(getDb(), user.id),
    },
    user: { additionalFields: { isAdmin: { type: "boolean", required: false, input: false } } },
    verification: { storeIdentifier: "hashed" },
    hooks: { before: beforeAuthRequest, after: afterAuthRequest },
    logger: { level: "warn", log: (level, message, cause) => logger[level]({ err: cause }, message) },
    onAPIError: { throw: true },
    telemetry: { enabled: false },
    // Left unset, the origin check would be off wherever NODE_ENV is "test".
    advanced: {
      cookiePrefix: "setupsmith",
      disableOriginCheck: false,
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER] },
    },
    rateLimit: {
      enabled: true,
      storage: "database",
      customRules: {
        // The hook counts these.
        "/sign-up/email": false,
        "/sign-in/email": false,
        "/change-password": { window: 60, max: 20 },
        "/request-password-reset": { window: 60, max: 10 },
        "/get-session": false,
      },
    },
    databaseHooks: {
      user: {
        create: {
          after: async (user: { id: string }): Promise<void> => {
            await ensureOwnWorkspace(getDb(), user.id);
            await ensureAdministrator(getDb());
          },
        },
      },
    },
  };
}
