import path from "node:path";
import { expect, test } from "vitest";
import { readLaunchSettings } from "./settings";

test("unset and empty variables take the defaults", () => {
  expect(readLaunchSettings({ PORT: "", DATABASE_URL: "" })).toEqual({
    host: "127.0.0.1",
    port: 3000,
    dataDir: path.resolve(".setupsmith"),
    signing: { timeStampServers: [], commandWorkspaces: [] },
    proxies: 0,
    rates: { signUps: 60, signIns: 60, signInsToOneAccount: 20, mails: 20, uploads: 3000, builds: 60, jobs: 60 },
    limits: {
      accountBytes: 100 * 1024 ** 3,
      accountDatabaseBytes: 10 * 1024 ** 3,
      payloadBytes: 8_589_934_592,
      payloadFiles: 100_000,
      buildMinutes: 30,
      buildMemoryMb: 2048,
      cacheBytes: 4 * 1024 ** 3,
    },
  });
});

test("given values are parsed and normalised", () => {
  const environment = { PORT: "8080", SETUPSMITH_DATA: "data", SETUPSMITH_URL: "https://Setup.example.com/" };
  expect(readLaunchSettings(environment)).toMatchObject({
    port: 8080,
    dataDir: path.resolve("data"),
    publicUrl: "https://setup.example.com",
  });
});

test("every invalid variable is reported at once, without its value", () => {
  const environment = {
    PORT: "http",
    DATABASE_URL: "mysql://hunter2",
    SETUPSMITH_URL: "x",
    SETUPSMITH_SECRET: "hunter2",
  };
  expect(() => readLaunchSettings(environment)).toThrow(
    /^PORT .*\nDATABASE_URL .*\nSETUPSMITH_URL .*\nSETUPSMITH_SECRET /,
  );
  expect(() => readLaunchSettings(environment)).not.toThrow("hunter2");
});

test("mail needs an SMTP address and a sender", () => {
  const SETUPSMITH_SMTP_URL = "smtps://user:secret@mail.example.com";
  expect(() => readLaunchSettings({ SETUPSMITH_SMTP_URL })).toThrow("SETUPSMITH_MAIL_FROM must be set");
  expect(() => readLaunchSettings({ SETUPSMITH_SMTP_URL: "mail.example.com", SETUPSMITH_MAIL_FROM: "me" })).toThrow(
    /SMTP_URL must look.*\n.*MAIL_FROM must look/,
  );
  expect(readLaunchSettings({ SETUPSMITH_SMTP_URL, SETUPSMITH_MAIL_FROM: "a@example.com" }).mail).toEqual({
    smtpUrl: SETUPSMITH_SMTP_URL,
    from: "a@example.com",
  });
});

test("an S3 address names its bucket and prefix, and needs both keys or none", () => {
  const SETUPSMITH_S3_URL = "https://s3.example.com/releases/team/a/";
  expect(readLaunchSettings({ SETUPSMITH_S3_URL }).s3).toMatchObject({
    endpoint: "https://s3.example.com",
    bucket: "releases",
    prefix: "team/a/",
  });
  expect(() => readLaunchSettings({ SETUPSMITH_S3_URL, SETUPSMITH_S3_ACCESS_KEY: "a" })).toThrow(
    "must be set together",
  );
  expect(() => readLaunchSettings({ SETUPSMITH_S3_URL: "https://s3.example.com" })).toThrow("https://host/bucket");
});
