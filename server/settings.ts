import { homedir } from "node:os";
import path from "node:path";
import { z } from "zod";
import { SIGNING_VARIABLES, type SigningSettings } from "./signing/settings";
import { isInstalledPackage, packageRoot } from "./startup/package-root";
import { StartupError } from "./startup/startup-error";

export type Limits = {
  payloadBytes: number;
  payloadFiles: number;
  buildMinutes: number;
  buildMemoryMb: number;
  cacheBytes: number;
};

export type MailSettings = { smtpUrl: string; from: string };

/** What the operator chose. The launcher supplies a database and a secret where these name none. */
export type LaunchSettings = {
  host: string;
  port: number;
  databaseUrl: string | undefined;
  dataDir: string;
  publicUrl: string | undefined;
  authSecret: string | undefined;
  mail: MailSettings | undefined;
  signing: SigningSettings;
  limits: Limits;
};

export type Settings = LaunchSettings & { databaseUrl: string; authSecret: string };

type Environment = Record<string, string | undefined>;

const COUNT = "must be a whole number above zero";
const PORT = "must be a number from 1 to 65535";
const MINUTES = "must be a number above zero, and at most 10080 (a week)";
const count = z.coerce.number(COUNT).int(COUNT).positive(COUNT);

const environmentSchema = z.object({
  HOST: z.string().default("127.0.0.1"),
  PORT: z.coerce.number(PORT).int(PORT).min(1, PORT).max(65535, PORT).default(3000),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must look like postgresql://user:password@host:5432/database")
    .optional(),
  SETUPSMITH_DATA: z.string().optional(),
  SETUPSMITH_URL: z
    .url({ protocol: /^https?$/, error: "must be an address such as https://setup.example.com" })
    .transform((url) => new URL(url))
    .refine((url) => url.pathname === "/", "must have no path after the host name")
    .optional(),
  SETUPSMITH_SECRET: z.string().min(32, "must have at least 32 characters").optional(),
  SETUPSMITH_SMTP_URL: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: "must look like smtp://user:password@host:587" })
    .optional(),
  SETUPSMITH_MAIL_FROM: z
    .string()
    .regex(/^([^\s<>@]+@[^\s<>@]+|[^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>)$/, "must look like Setupsmith <setup@example.com>")
    .optional(),
  ...SIGNING_VARIABLES,
  SETUPSMITH_MAX_PAYLOAD_BYTES: count.default(8 * 1024 ** 3),
  SETUPSMITH_MAX_PAYLOAD_FILES: count.default(100_000),
  SETUPSMITH_MAX_BUILD_MINUTES: z.coerce.number(MINUTES).positive(MINUTES).max(10_080, MINUTES).default(30),
  SETUPSMITH_MAX_BUILD_MEMORY_MB: count.default(2048),
  SETUPSMITH_MAX_CACHE_BYTES: count.default(4 * 1024 ** 3),
});

/** Reports every invalid variable at once, and never its value, which may be a secret. */
export function readLaunchSettings(environment: Environment = process.env): LaunchSettings {
  const given = Object.keys(environmentSchema.shape).map((name) => [name, environment[name] || undefined]);
  const { data, error } = environmentSchema.safeParse(Object.fromEntries(given));
  const faults = error?.issues.map((issue) => `${issue.path.join()} ${issue.message}.`) ?? [];
  if (environment.SETUPSMITH_SMTP_URL && !environment.SETUPSMITH_MAIL_FROM) {
    faults.push("SETUPSMITH_MAIL_FROM must be set together with SETUPSMITH_SMTP_URL.");
  }
  if (environment.SETUPSMITH_SIGN_WORKSPACES && !environment.SETUPSMITH_SIGN_COMMAND) {
    faults.push("SETUPSMITH_SIGN_COMMAND must be set together with SETUPSMITH_SIGN_WORKSPACES.");
  }
  if (!data || faults.length > 0) throw new StartupError(faults.join("\n"));
  const { SETUPSMITH_SMTP_URL: smtpUrl, SETUPSMITH_MAIL_FROM: from } = data;
  return {
    host: data.HOST,
    port: data.PORT,
    databaseUrl: data.DATABASE_URL,
    dataDir: path.resolve(/* turbopackIgnore: true */ data.SETUPSMITH_DATA ?? defaultDataDir(environment)),
    publicUrl: data.SETUPSMITH_URL?.origin,
    authSecret: data.SETUPSMITH_SECRET,
    mail: smtpUrl && from ? { smtpUrl, from } : undefined,
    signing: {
      timeStampServers: data.SETUPSMITH_TIMESTAMP_URLS,
      command: data.SETUPSMITH_SIGN_COMMAND,
      commandWorkspaces: data.SETUPSMITH_SIGN_WORKSPACES,
    },
    limits: {
      payloadBytes: data.SETUPSMITH_MAX_PAYLOAD_BYTES,
      payloadFiles: data.SETUPSMITH_MAX_PAYLOAD_FILES,
      buildMinutes: data.SETUPSMITH_MAX_BUILD_MINUTES,
      cacheBytes: data.SETUPSMITH_MAX_CACHE_BYTES,
      buildMemoryMb: data.SETUPSMITH_MAX_BUILD_MEMORY_MB,
    },
  };
}

/** The settings of a running web or worker process. Call it on use, not on import: `next build` has none. */
export function getSettings(): Settings {
  const { databaseUrl, authSecret, ...rest } = readLaunchSettings();
  if (!databaseUrl || !authSecret) {
    throw new StartupError('DATABASE_URL and SETUPSMITH_SECRET must be set. "npm start" supplies both.');
  }
  return { ...rest, databaseUrl, authSecret };
}

function defaultDataDir(environment: Environment): string {
  return isInstalledPackage()
    ? path.join(/* turbopackIgnore: true */ userDataDir(environment), "setupsmith")
    : path.join(/* turbopackIgnore: true */ packageRoot(), ".setupsmith");
}

function userDataDir(environment: Environment): string {
  if (process.platform === "win32") return environment.LOCALAPPDATA || `${homedir()}\\AppData\\Local`;
  if (process.platform === "darwin") return `${homedir()}/Library/Application Support`;
  return environment.XDG_DATA_HOME || `${homedir()}/.local/share`;
}
