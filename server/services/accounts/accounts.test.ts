import { randomUUID } from "node:crypto";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { getAuth, getSessionUser } from "../../auth";
import { closeDb, getDb } from "../../db";
import { handleTrpcRequest } from "../../http/trpc-handler";
import { createAuthor } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { openMailbox } from "../../testing/mailbox";

await useTestDatabase();
const mailbox = await openMailbox();
const SITE = "https://setup.example.com";
process.env.SETUPSMITH_URL = SITE;
process.env.SETUPSMITH_SMTP_URL = mailbox.url;
process.env.SETUPSMITH_MAIL_FROM = "Setupsmith <setup@example.com>";
afterAll(() => Promise.all([closeDb(), mailbox.close()]));
afterEach(() => vi.unstubAllEnvs());

// Not the public address, which links must have all the same. The handlers are called directly.
const HOME = "http://127.0.0.1:3000";

function post(path, body, cookie = "") {
  const headers = { host: new URL(HOME).host, origin: HOME, cookie, "content-type": "application/json" };
  return new Request(`${HOME}/api/${path}`, { method: "POST", body: JSON.stringify(body), headers });
}

async function auth(path, body, cookie) {
  const response = await getAuth().handler(post(`auth/${path}`, body, cookie));
  return { status: response.status, cookie: response.headers.getSetCookie()[0]?.split(";")[0] };
}

async function signUp(extra = {}) {
  const account = { name: "Author", email: `${randomUUID()}@example.com`, password: randomUUID(), ...extra };
  return { ...account, ...(await auth("sign-up/email", account)) };
}

async function call(path, input, cookie) {
  const response = await handleTrpcRequest(post(`trpc/${path}`, input, cookie));
  return { status: response.status, data: (await response.json()).result?.data };
}

const userOf = ({ cookie }) => getSessionUser(new Headers({ cookie }));
const mailsTo = (email) => mailbox.received.filter(({ recipients }) => recipients.includes(email));
const tokenIn = (text) => /\/(?:invite|reset-password)\/([\w-]+)/.exec(text)[1];

/** Resolves once the stream is live, with a promise of all that it says from then on. */
async function openStream({ cookie }) {
  const { data } = await call("project.create", {}, cookie);
  const query = new URLSearchParams({ input: JSON.stringify({ projectId: data.id }) });
  const response = await handleTrpcRequest(
    new Request(`${HOME}/api/trpc/project.watch?${query}`, { headers: { cookie } }),
  );
  const said = [];
  const ended = response.body
    .pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void said.push(text) }));
  await expect.poll(() => said.join(""), { timeout: 5000 }).toContain("revision");
  return { rest: ended.then(() => said.join("")) };
}

const firstTwo = await Promise.all([signUp(), signUp()]);
const admin = (await userOf(firstTwo[0])).isAdmin ? firstTwo[0] : firstTwo[1];

test("one first account administers, and nobody can make themselves another", async () => {
  const later = await signUp();
  await signUp({ isAdmin: true });
  await auth("update-user", { name: "Chief", isAdmin: true }, later.cookie);
  expect(await getDb().user.findMany({ where: { isAdmin: true } })).toMatchObject([{ email: admin.email }]);
  expect(await call("admin.setSignUpOpen", { open: false }, later.cookie)).toMatchObject({ status: 403 });
  const { api } = await createAuthor();
  await expect(api.admin.accounts()).rejects.toMatchObject({ code: "FORBIDDEN" });
  await expect(api.admin.settings()).rejects.toMatchObject({ code: "FORBIDDEN" });
});

test("while sign-up is closed, an invitation makes one account", async ({ onTestFinished }) => {
  onTestFinished(() => call("admin.setSignUpOpen", { open: true }, admin.cookie));
  await call("admin.setSignUpOpen", { open: false }, admin.cookie);
  const { api, workspaceId } = await createAuthor();
  const invite = async (email) => tokenIn((await api.invitation.create({ workspaceId, role: "viewer", email })).link);
  expect((await signUp()).status).toBe(403);
  expect((await signUp({ invitation: "made-up" })).status).toBe(403);
  expect((await signUp({ invitation: await invite("one@example.com") })).status).toBe(403);

  const invitation = await invite();
  expect((await signUp({ invitation, password: "short" })).status).toBe(400);
  const attempts = await Promise.all([1, 2, 3].map(() => signUp({ invitation })));
  expect(attempts.map(({ status }) => status).sort()).toEqual([200, 403, 403]);
  const { email } = attempts.find(({ status }) => status === 200);
  expect((await api.workspace.get({ workspaceId })).members).toMatchObject([{}, { email, role: "viewer" }]);
});

// Shorter than the 15 seconds after which a stream would look for itself.
test("signing out ends that session's streams", { timeout: 10_000 }, async () => {
  const account = await signUp();
  const { rest } = await openStream(account);
  await auth("sign-out", {}, account.cookie);
  expect(await rest).toContain("You have been signed out.");
});

test("changing the password signs out the other sessions, whatever is asked", { timeout: 10_000 }, async () => {
  const account = await signUp();
  const other = await auth("sign-in/email", account);
  const { rest } = await openStream(other);
  await auth("request-password-reset", account);
  const change = { currentPassword: account.password, newPassword: "a new password", revokeOtherSessions: false };
  expect((await auth("change-password", { ...change, currentPassword: "mistaken" }, account.cookie)).status).toBe(400);
  expect(await userOf(other)).not.toBeNull();

  expect(await userOf(await auth("change-password", change, account.cookie))).toMatchObject({ email: account.email });
  expect(await userOf(other)).toBeNull();
  expect(await rest).toContain("You have been signed out.");
  await expect.poll(() => mailsTo(account.email), { timeout: 5000 }).toHaveLength(1);
  const token = tokenIn(mailsTo(account.email)[0].body);
  expect((await auth("reset-password", { token, newPassword: "too late now" })).status).toBe(400);
});

test("a mailed link resets the password once, signs everyone out and revokes the tokens", async () => {
  const account = await signUp();
  expect((await auth("request-password-reset", { email: "nobody@example.com" })).status).toBe(200);
  await auth("request-password-reset", account);
  await expect.poll(() => mailsTo(account.email), { timeout: 5000 }).toHaveLength(1);
  const [{ body }] = mailsTo(account.email);
  const reset = { token: tokenIn(body), newPassword: "a new password" };
  expect(body).toContain(`\n${SITE}/reset-password/${reset.token}`);
  expect(JSON.stringify(await getDb().verification.findMany())).not.toContain(reset.token);

  const { data: apiToken } = await call("token.create", { name: "CI", scopes: ["read"], days: 1 }, account.cookie);
  expect((await auth("reset-password", reset)).status).toBe(200);
  expect(await getDb().apiToken.count({ where: { id: apiToken.id } })).toBe(0);
  expect((await auth("reset-password", reset)).status).toBe(400);
  expect(await userOf(account)).toBeNull();
  expect((await auth("sign-in/email", account)).status).toBe(401);
  expect((await auth("sign-in/email", { ...account, password: reset.newPassword })).status).toBe(200);
  expect(mailsTo("nobody@example.com")).toEqual([]);
});

test.each(["<b>Tools</b> & <img src=x>", "=?utf-8?B?Qm9zcw==?=", "Größe 日本語"])(
  "mail shows %s as it is",
  async (name) => {
    const { api, db, userId } = await createAuthor();
    // Names with line breaks are refused, but an older account may have one.
    await db.user.update({ where: { id: userId }, data: { name: "A\r\nBcc: extra@example.com" } });
    const { id: workspaceId } = await api.workspace.create({ name });
    const email = `${randomUUID()}@example.com`;
    const { link, mail } = await api.invitation.create({ workspaceId, role: "editor", email });

    expect(mail).toEqual({ status: "sent" });
    const [{ recipients, headers, subject, body }] = mailsTo(email);
    expect(recipients).toEqual([email]);
    expect(headers).toContain("Content-Type: text/plain; charset=utf-8");
    expect(headers.filter((line) => /^bcc/i.test(line))).toEqual([]);
    expect(subject).toBe(`A Bcc: extra@example.com invited you to "${name}" on Setupsmith`);
    expect(body).toContain(name);
    expect(body).toContain(`\n${SITE}/invite/${tokenIn(link)}`);
  },
);

test("a name cannot hold a line break", async () => {
  expect((await signUp({ name: "A\nB" })).status).toBe(400);
  expect((await auth("update-user", { name: "A\nB" }, admin.cookie)).status).toBe(400);
  expect((await call("workspace.create", { name: "A\nB" }, admin.cookie)).status).toBe(400);
});

test("mail that fails says why, and the link works", async () => {
  const { api, workspaceId } = await createAuthor();
  const invite = (email) => api.invitation.create({ workspaceId, role: "editor", email });
  expect((await invite("refused@example.com")).mail.cause).toContain("refused the address");
  vi.stubEnv("SETUPSMITH_SMTP_URL", mailbox.url.replace("p%40ss", "wrong"));
  expect((await invite("a@example.com")).mail.cause).toContain("sign-in");

  const stopped = await openMailbox();
  await stopped.close();
  vi.stubEnv("SETUPSMITH_SMTP_URL", stopped.url);
  const guest = await createAuthor();
  const { mail, link } = await invite(`${guest.userId}@example.com`);
  expect(mail).toEqual({ status: "failed", cause: "The mail server could not be reached." });
  expect(await guest.api.invitation.accept({ token: tokenIn(link) })).toEqual({ workspaceId });
});
