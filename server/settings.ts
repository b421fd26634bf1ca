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
  accountBytes: number;
  accountDatabaseBytes: number;
};

/** How many a minute. */
export type Rates = {
  signUps: number;
  signIns: number;
  signInsToOneAccount: number;
  mails: number;
  uploads: number;
  builds: number;
  /** Other work that takes a processor for a while. */
  jobs: number;
};

export type S3Settings = {
  endpoint: string;
  bucket: string;
  /** Empty, or with a slash at its end. */
  prefix: string;
  region: string;
  /** Without them, the AWS SDK looks where it usually does. */
  credentials: { accessKeyId: string; secretAccessKey: string } | undefined;
  timeoutSeconds: number;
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
  s3: S3Settings | undefined;
  /** How many proxies stand in front, and so may say whom they forward for. */
  proxies: number;
  metricsToken: string | undefined;
  keepBuildDays: number | undefined;
  limits: Limits;
  rates: Rates;
};

export type Settings = LaunchSettings & { databaseUrl: string; authSecret: string };

type Environment = Record<string, string | undefined>;

const COUNT = "must be a whole number above zero";
const PORT = "must be a number from 1 to 65535";
const MINUTES = "must be a number above zero, and at most 10080 (a week)";
const S3_URL = "must look like https://host/bucket, or https://host/bucket/prefix";
const PROXIES = "must be a whole number, from zero up";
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
  SETUPSMITH_S3_URL: z
    .url({ protocol: /^https?$/, error: S3_URL })
    .transform((url) => new URL(url))
    .refine((url) => /^(\/[\w.-]+)+\/?$/.test(url.pathname) && url.username === "", S3_URL)
    .optional(),
  SETUPSMITH_S3_REGION: z.string().default("us-east-1"),
  SETUPSMITH_S3_ACCESS_KEY: z.string().optional(),
  SETUPSMITH_S3_SECRET_KEY: z.string().optional(),
  SETUPSMITH_S3_TIMEOUT_SECONDS: count.default(20),
  SETUPSMITH_PROXIES: z.coerce.number(PROXIES).int(PROXIES).min(0, PROXIES).default(0),
  SETUPSMITH_METRICS_TOKEN: z.string().min(16, "must have at least 16 characters").optional(),
  SETUPSMITH_LOG_LEVEL: z.enum(["debug", "info", "warn", "error"], "must be debug, info, warn or error").optional(),
  SETUPSMITH_KEEP_BUILD_DAYS: count.max(36_500, "must be at most 36500").optional(),
  SETUPSMITH_SIGN_UPS_PER_MINUTE: count.default(60),
  SETUPSMITH_SIGN_INS_PER_MINUTE: count.default(60),
  SETUPSMITH_UPLOADS_PER_MINUTE: count.default(3000),
  SETUPSMITH_BUILDS_PER_MINUTE: count.default(60),
  SETUPSMITH_MAX_ACCOUNT_BYTES: count.default(100 * 1024 ** 3),
  SETUPSMITH_MAX_ACCOUNT_DATABASE_BYTES: count.default(10 * 1024 ** 3),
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
  if (Boolean(environment.SETUPSMITH_S3_ACCESS_KEY) !== Boolean(environment.SETUPSMITH_S3_SECRET_KEY)) {
    faults.push("SETUPSMITH_S3_ACCESS_KEY and SETUPSMITH_S3_SECRET_KEY must be set together.");
  }
  if (environment.SETUPSMITH_S3_ACCESS_KEY && !environment.SETUPSMITH_S3_URL) {
    faults.push("SETUPSMITH_S3_URL must be set together with its keys.");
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
    s3: toS3Settings(data),
    proxies: data.SETUPSMITH_PROXIES,
    metricsToken: data.SETUPSMITH_METRICS_TOKEN,
    keepBuildDays: data.SETUPSMITH_KEEP_BUILD_DAYS,
    rates: {
      signUps: data.SETUPSMITH_SIGN_UPS_PER_MINUTE,
      signIns: data.SETUPSMITH_SIGN_INS_PER_MINUTE,
      signInsToOneAccount: Math.ceil(data.SETUPSMITH_SIGN_INS_PER_MINUTE / 3),
      mails: Math.ceil(data.SETUPSMITH_SIGN_UPS_PER_MINUTE / 3),
      uploads: data.SETUPSMITH_UPLOADS_PER_MINUTE,
      builds: data.SETUPSMITH_BUILDS_PER_MINUTE,
      jobs: data.SETUPSMITH_BUILDS_PER_MINUTE,
    },
    limits: {
      accountBytes: data.SETUPSMITH_MAX_ACCOUNT_BYTES,
      accountDatabaseBytes: data.SETUPSMITH_MAX_ACCOUNT_DATABASE_BYTES,
      payloadBytes: data.SETUPSMITH_MAX_PAYLOAD_BYTES,
      payloadFiles: data.SETUPSMITH_MAX_PAYLOAD_FILES,
      buildMinutes: data.SETUPSMITH_MAX_BUILD_MINUTES,
      cacheBytes: data.SETUPSMITH_MAX_CACHE_BYTES,
      buildMemoryMb: data.SETUPSMITH_MAX_BUILD_MEMORY_MB,
    },
  };
}

function toS3Settings(data: z.infer<typeof environmentSchema>): S3Settings | undefined {
  const {
    SETUPSMITH_S3_URL: url,
    SETUPSMITH_S3_ACCESS_KEY: accessKeyId,
    SETUPSMITH_S3_SECRET_KEY: secretAccessKey,
  } = data;
  const [bucket, ...folders] = url?.pathname.split("/").filter(Boolean) ?? [];
  if (!url || !bucket) return undefined;
  return {
    endpoint: url.origin,
    bucket,
    prefix: folders.map((folder) => `${folder}/`).join(""),
    region: data.SETUPSMITH_S3_REGION,
    credentials: accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : undefined,
    timeoutSeconds: data.SETUPSMITH_S3_TIMEOUT_SECONDS,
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
