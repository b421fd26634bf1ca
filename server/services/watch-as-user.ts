import type { SignedInContext } from "../access";
import { UserError } from "../errors";
import { type Topic, watchTopics } from "./notifications";

/** Triggers in the database send a user's id here when a session or a membership of theirs changes or goes. */
const ACCESS_CHANNEL = "setupsmith_access";

/**
 * Drives every stream to a user. It yields when the topic or the user's access may have changed, so the caller checks
 * access each time. It throws once the session has ended.
 */
export async function* watchAsUser(
  { db, userId, sessionId }: SignedInContext,
  topic: Topic,
  signal?: AbortSignal,
): AsyncGenerator<void> {
  for await (const _change of watchTopics([topic, { channel: ACCESS_CHANNEL, key: userId }], signal)) {
    const where = { id: sessionId, expiresAt: { gt: new Date() } };
    if (sessionId !== undefined && (await db.session.count({ where })) === 0) {
      throw new UserError("signed-out", "You have been signed out.");
    }
    yield;
  }
}
