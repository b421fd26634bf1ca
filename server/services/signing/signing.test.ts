import { readFileSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { SEVEN_ZIP } from "@/e2e/support/folders";
import { closeDb, getDb } from "../../db";
import { logger } from "../../logger";
import { getSettings, readLaunchSettings } from "../../settings";
import { createAuthority, PASSWORD } from "../../signing/testing/authority";
import { getBlobStore } from "../../storage";
import { createAuthor, createBuildableProject, watchToEnd } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { runWorker } from "../../worker/run-worker";
import { answerSignRequests } from "../../worker/sign-for-build";
import { getPublicPage } from "../downloads/public-page";

await useTestDatabase();
const authority = createAuthority();
afterAll(closeDb);
afterAll(authority.remove);
const { issue, pfx, at, verify, command } = authority;
const stamps = await authority.startTimeStamps();
const file = readFileSync(pfx(issue("Publisher")), "base64");
const environment = { ...process.env };
afterEach(() => {
  process.env = { ...environment };
  vi.useRealTimers();
});

const QUICK = ["Compression", "InternalCompressLevel"].map((name) => setting(name, "none"));

function setting(name, value) {
  return { type: "add", list: "directives", entry: { id: name.toLowerCase(), name, value } };
}

async function setUp({ hasKey = true, signing = "auto", edits = [] } = {}) {
  const author = await createAuthor();
  const { api, workspaceId } = author;
  const projectId = await createBuildableProject(author, readFileSync(SEVEN_ZIP));
  const all = [{ type: "set", section: "install", values: { signing } }, ...QUICK, ...edits];
  await api.project.edit({ projectId, baseRevision: 1, edits: all });
  if (hasKey) await api.signing.upload({ workspaceId, file, password: PASSWORD });
  const start = () => api.build.start({ projectId });
  async function finish({ id }) {
    const worker = await runWorker(getSettings().limits);
    const { build, log } = await watchToEnd(author, id).finally(() => worker.stop());
    if (build.sha256)
      writeFileSync(at("built.exe"), await buffer(await getBlobStore().read({ workspaceId, sha256: build.sha256 })));
    return { ...build, log };
  }
  return { api, workspaceId, start, finish };
}

test("a key is stored encrypted, shown by its certificate, and kept when another is refused", async () => {
  const { api, workspaceId } = await setUp();
  await expect(api.signing.upload({ workspaceId, file, password: "no" })).rejects.toThrow(
    "password of the key file is wrong",
  );
  const { key } = await api.signing.get({ workspaceId });
  expect(key).toEqual({
    name: "Publisher",
    subject: "CN=Publisher",
    issuer: "CN=Test Authority",
    expiresAt: expect.any(String),
    thumbprint: expect.stringMatching(/^[\dA-F]{40}$/),
    fault: null,
  });
  const { sealed } = await getDb().signingKey.findUnique({ where: { workspaceId } });
  expect(Buffer.from(sealed).includes("PRIVATE KEY")).toBe(false);

  const other = await setUp();
  await getDb().signingKey.update({ where: { workspaceId: other.workspaceId }, data: { sealed } });
  await expect(other.start()).rejects.toThrow("cannot be decrypted");
});

test("no build is queued with a key that has expired, under a changed secret, or without a key that it needs", async () => {
  const { api, workspaceId, start } = await setUp({ signing: "always" });
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 400 * 86_400_000 });
  await expect(start()).rejects.toThrow('"Publisher" expired on');
  vi.useRealTimers();
  process.env.SETUPSMITH_SECRET = "another secret of at least 32 characters";
  await expect(start()).rejects.toThrow("(SETUPSMITH_SECRET) has changed");
  expect((await api.signing.get({ workspaceId })).key.fault).toContain("upload the key again");
  await api.signing.remove({ workspaceId });
  await expect(start()).rejects.toThrow("always signed, but its workspace has no key");
});

test("the worker signs with the workspace's key, and the public page says who did", async () => {
  process.env.SETUPSMITH_TIMESTAMP_URLS = stamps;
  const rule = { type: "add", list: "files", entry: { id: "signed", source: "notes.exe", sign: true } };
  const { api, start, finish } = await setUp({ edits: [rule] });
  const built = await finish(await start());
  expect(built).toMatchObject({ error: null, signature: { name: "Publisher", isTimeStamped: true } });
  expect(built.log).toMatch(/Signed \S*notes\.exe\nSigned the setup program.*\nSigned the installer as Publisher/);
  expect(verify(at("built.exe"))).toMatchObject({ isValid: true, isTimeStamped: true });
  const { address } = await api.download.createLink({ buildId: built.id });
  expect((await getPublicPage(getDb(), address.replace(/.*\//, ""))).builds[0].signature).toEqual(built.signature);
});

test("a build that was to be signed fails if its key goes, or no time stamp comes", async () => {
  process.env.SETUPSMITH_TIMESTAMP_URLS = `${stamps}busy`;
  const { api, workspaceId, start, finish } = await setUp();
  expect(await finish(await start())).toMatchObject({
    sha256: null,
    error: expect.stringContaining("HTTP status 503"),
  });
  const queued = await start();
  await api.signing.remove({ workspaceId });
  expect(await finish(queued)).toMatchObject({ sha256: null, error: expect.stringContaining("no longer has a key") });
});

test("a design can decline the key", async () => {
  const { start, finish } = await setUp({ signing: "never" });
  expect(await finish(await start())).toMatchObject({ status: "succeeded", signature: null });
  expect(verify(at("built.exe")).isValid).toBe(false);
});

test("the operator's command serves the workspaces named, and gets no text of theirs and no secret", async () => {
  const options = { hasKey: false, edits: [setting("SignTool", "mine /d theirs $f")] };
  const [named, other] = [await setUp(options), await setUp(options)];
  process.env.SETUPSMITH_SIGN_COMMAND = command("Publisher");
  process.env.SETUPSMITH_SIGN_WORKSPACES = named.workspaceId;
  const built = await named.finish(await named.start());
  expect(built).toMatchObject({ error: null, signature: { name: "Publisher" } });
  expect(built.log).toContain("No time-stamp server");
  expect(verify(at("built.exe")).isValid).toBe(true);
  expect((await other.finish(await other.start())).error).toContain("SignTool asks for a signature");
  expect(readFileSync(at("calls.txt"), "utf8")).toMatch(/^(\S+\/setupsmith-[\da-f-]{36}\.exe \n){2}$/);
});

test("the worker signs nothing outside the build's folder", async () => {
  vi.spyOn(logger, "error").mockImplementationOnce(() => undefined);
  const signer = vi.fn();
  const answer = answerSignRequests(signer, getSettings().dataDir, "id");
  expect(await answer(at("root.pem"), new AbortController().signal)).toHaveProperty("refusal");
  expect(signer).not.toHaveBeenCalled();
});

test.each([
  ["SETUPSMITH_TIMESTAMP_URLS", "time.example.com", "must be http or https addresses"],
  ["SETUPSMITH_SIGN_COMMAND", "sign it", "with $f for the file"],
  ["SETUPSMITH_SIGN_WORKSPACES", "My team", "must be workspace ids"],
  ["SETUPSMITH_SIGN_WORKSPACES", "*", "SETUPSMITH_SIGN_COMMAND must be set"],
])("%s=%s is explained at start", (name, value, cause) => {
  expect(() => readLaunchSettings({ [name]: value })).toThrow(cause);
});
