import { AsyncLocalStorage } from "node:async_hooks";
import { destination, levels, pino } from "pino";

type Fields = { requestId?: string; buildId?: string };

// The HTTP server and the routes are in different bundles.
const shared = globalThis as { setupsmithLogFields?: AsyncLocalStorage<Fields> };
shared.setupsmithLogFields ??= new AsyncLocalStorage();
const fields = shared.setupsmithLogFields;

export const SECRET_SETTINGS = ["SETUPSMITH_SECRET", "SETUPSMITH_S3_SECRET_KEY", "SETUPSMITH_METRICS_TOKEN"];

/** All that `work` logs carries these. */
export function withLogFields<Result>(added: Fields, work: () => Result): Result {
  return fields.run({ ...fields.getStore(), ...added }, work);
}

/** A library's error may quote an address or a key. */
function withoutSecrets(line: string): string {
  const secrets = SECRET_SETTINGS.flatMap((name) => process.env[name] || []).map((secret) =>
    JSON.stringify(secret).slice(1, -1),
  );
  return secrets
    .reduce((text, secret) => text.replaceAll(secret, "[hidden]"), line)
    .replace(/(:\/\/[^\s/:@"]*:)[^\s/@"]+@/g, "$1[hidden]@");
}

/** Only what errors have in common. Their other fields can hold a whole request or a row. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return String(error);
  const { name, message, stack, cause, code } = error as NodeJS.ErrnoException;
  // Prisma prints the arguments of a call that it refuses.
  if (name === "PrismaClientValidationError") return { name, message: message.trim().split("\n").at(-1) };
  return {
    name,
    message,
    code,
    stack,
    cause: cause === undefined || depth === 4 ? undefined : describeError(cause, depth + 1),
  };
}

function chosenLevel(): string {
  const given = process.env.SETUPSMITH_LOG_LEVEL ?? "";
  return Object.hasOwn(levels.values, given) ? given : process.stdout.isTTY ? "warn" : "info";
}

// A log that cannot be written, as on a full disk, must not end the process.
const output = destination({ dest: 1, sync: true, maxLength: 2 ** 20 }).on("error", () => {});

/** For operators: one JSON object a line. What authors should read goes into a build's log or a `UserError`. */
export const logger = pino(
  {
    level: chosenLevel(),
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ ...fields.getStore() }),
    serializers: { err: (error) => describeError(error) },
    hooks: { streamWrite: withoutSecrets },
  },
  output,
);
