// Faults that pass by themselves, or once the operator has made room.

const DISK_FULL = /\b(ENOSPC|EDQUOT|EFBIG|53100)\b|no space left on device|disk quota exceeded|file too large/i;
/** Prisma's codes and Postgres's for a lost server. */
const DATABASE_DOWN_CODES =
  /\b(P100[128]|P1017|P202[48]|P2037|57P0[123]|0800[0136]|53300|ECONNREFUSED|ECONNRESET|EPIPE)\b/;
const DATABASE_DOWN_WORDS = [
  "FAILED_TO_GET_SESSION",
  "DatabaseNotReachable",
  "reach database server",
  "Server has closed the connection",
  "ConnectionClosed",
  "Connection terminated",
  "terminating connection",
  "timeout exceeded when trying to connect",
  "connection error and is not queryable",
  "the database system is",
];

export const DATABASE_DOWN_MESSAGE =
  "The database is not answering. Nothing that was saved is lost; try again in a moment.";
const DISK_FULL_MESSAGE = "The server's disk is full. Nothing that was saved is lost; try again once there is room.";

function describe(error: unknown, depth = 0): string {
  if (!(error instanceof Error) || depth > 4) return String(error);
  const { code, body } = error as { code?: unknown; body?: { code?: unknown } };
  return [code, body?.code, error.message, describe(error.cause, depth + 1)].join(" ");
}

/** What to tell a user of such a fault. Undefined for any other. */
export function outageMessage(error: unknown): string | undefined {
  const text = describe(error);
  if (DISK_FULL.test(text)) return DISK_FULL_MESSAGE;
  const isDown = DATABASE_DOWN_CODES.test(text) || DATABASE_DOWN_WORDS.some((words) => text.includes(words));
  return isDown ? DATABASE_DOWN_MESSAGE : undefined;
}
