import path from "node:path";
import { expect, test } from "vitest";
import { readLaunchSettings } from "./settings";

test("unset and empty variables take the defaults", () => {
  expect(readLaunchSettings({ PORT: "", DATABASE_URL: "" })).toEqual({
    host: "127.0.0.1",
    port: 3000,
    dataDir: path.resolve(".setupsmith"),
    signing: { timeStampServers: [], commandWorkspaces: [] },
    limits: {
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
