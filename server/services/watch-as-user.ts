import type { SignedInContext } from "../access";
import { UserError } from "../errors";
import { requireLiveToken } from "./accounts/use-api-token";
import { type Topic, watchTopics } from "./notifications";

/** Triggers in the database send a user's id here when a session, a token or a membership of theirs changes or goes. */
const ACCESS_CHANNEL = "setupsmith_access";

/**
 * Drives every stream to a user. It yields when the topic or the user's access may have changed, so the caller checks
 * access each time, unless it gets a detail. It throws once the session or the token has ended.
 */
export async function* watchAsUser(
  ctx: SignedInContext,
  topic: Topic,
  signal?: AbortSignal,
): AsyncGenerator<string | undefined> {
  const topics = [topic, { channel: ACCESS_CHANNEL, key: ctx.userId }];
  for await (const detail of watchTopics(topics, signal, ctx.token?.expiresAt)) {
    if (detail === undefined) await requireStillSignedIn(ctx);
    yield detail;
  }
}

async function requireStillSignedIn({ db, sessionId, token }: SignedInContext): Promise<void> {
  if (token) requireLiveToken(await db.apiToken.findUnique({ where: { id: token.id } }));
  const where = { id: sessionId, expiresAt: { gt: new Date() } };
  if (sessionId !== undefined && (await db.session.count({ where })) === 0) {
    throw new UserError("signed-out", "You have been signed out.");
  }
}
