import type { TRPC_ERROR_CODE_KEY } from "@trpc/server";
import { logger } from "./logger";
import { outageMessage } from "./outages";

const KINDS = {
  invalid: { code: "BAD_REQUEST", status: 400 },
  "signed-out": { code: "UNAUTHORIZED", status: 401 },
  forbidden: { code: "FORBIDDEN", status: 403 },
  "not-found": { code: "NOT_FOUND", status: 404 },
  conflict: { code: "CONFLICT", status: 409 },
  "too-large": { code: "PAYLOAD_TOO_LARGE", status: 413 },
  "too-often": { code: "TOO_MANY_REQUESTS", status: 429 },
  unavailable: { code: "SERVICE_UNAVAILABLE", status: 503 },
} as const satisfies Record<string, Omit<PublicError, "message">>;

export type UserErrorKind = keyof typeof KINDS;

/** A refusal whose message is written for the user. The message of any other error stays on the server. */
export class UserError extends Error {
  override readonly name = "UserError";
  readonly kind: UserErrorKind;

  constructor(kind: UserErrorKind, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}

/** The request is right, but the design has errors. */
export class UnbuildableError extends UserError {
  constructor(cause: string) {
    super("invalid", `This project cannot be built yet. ${cause}`);
  }
}

export type PublicError = { code: TRPC_ERROR_CODE_KEY; status: number; message: string };

export const UNEXPECTED_ERROR_MESSAGE = "Something went wrong on the server. Try again in a moment.";

/** What a client may learn of an error. An unexpected one is logged instead. */
export function toPublicError(error: unknown): PublicError {
  const outage = error instanceof UserError ? error.kind === "unavailable" && error.message : outageMessage(error);
  if (outage) {
    logger.warn({ err: error }, outage);
    return { ...KINDS.unavailable, message: outage };
  }
  if (error instanceof UserError) return { ...KINDS[error.kind], message: error.message };
  logger.error({ err: error }, "A request failed");
  return { code: "INTERNAL_SERVER_ERROR", status: 500, message: UNEXPECTED_ERROR_MESSAGE };
}
