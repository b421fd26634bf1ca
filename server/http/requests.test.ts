import { randomUUID } from "node:crypto";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { getAuth, getSessionUser } from "../auth";
import { closeDb, getDb } from "../db";
import { UNEXPECTED_ERROR_MESSAGE, UserError } from "../errors";
import { logger } from "../logger";
import { useTestDatabase } from "../testing/database";
import { handleAuthRequest } from "./auth-handler";
import { signedInRoute } from "./route";
import { handleTrpcRequest } from "./trpc-handler";

await useTestDatabase();
afterAll(closeDb);
afterEach(() => vi.restoreAllMocks());

const HOME = "http://127.0.0.1:3000";

function post(url, body, headers = {}) {
  const { host, origin } = new URL(url);
  return new Request(url, {
    method: "POST",
    body: JSON.stringify(body),
    headers: { host, origin, "content-type": "application/json", ...headers },
  });
}

async function signUp(address = HOME) {
  const account = { name: "Author", email: `${randomUUID()}@example.com`, password: randomUUID() };
  const response = await getAuth().handler(post(`${address}/api/auth/sign-up/email`, account));
  expect(response.status).toBe(200);
  return { cookie: response.headers.getSetCookie()[0].split(";")[0], userId: (await response.json()).user.id };
}

async function call(path, input, headers) {
  const response = await handleTrpcRequest(post(`${HOME}/api/trpc/${path}`, input, headers));
  return { status: response.status, ...(await response.json()) };
}

const { cookie } = await signUp();

test.each([HOME, "http://localhost:3000"])("signing up at %s makes a workspace", async (address) => {
  const { userId } = await signUp(address);
  expect(await getDb().membership.findMany({ where: { userId } })).toMatchObject([{ role: "owner" }]);
});

test("another site cannot sign a user out", async () => {
  const request = post(`${HOME}/api/auth/sign-out`, {}, { cookie, origin: "https://example.com" });
  expect((await getAuth().handler(request)).status).toBe(403);
});

test("a visitor cannot make the server read a large body, or run a long batch", async () => {
  const signIn = (password) =>
    handleAuthRequest(post(`${HOME}/api/auth/sign-in/email`, { email: "a@example.com", password }), { params: {} });
  expect((await signIn("wrong password")).status).toBe(401);
  const refused = await signIn("x".repeat(70_000));
  expect([refused.status, await refused.json()]).toEqual([413, { message: "A request may hold up to 64 KiB." }]);

  const batchOf = (count) =>
    handleTrpcRequest(
      new Request(`${HOME}/api/trpc/${Array(count).fill("payload.limits")}?batch=1`, { headers: { cookie } }),
    );
  expect([(await batchOf(50)).status, (await batchOf(51)).status]).toEqual([200, 400]);
});

test("a session that is in use is renewed, cookie and all", async () => {
  const { cookie, userId } = await signUp();
  const soon = new Date(Date.now() + 3_600_000);
  await getDb().session.updateMany({ where: { userId }, data: { expiresAt: soon } });
  expect(await getSessionUser(new Headers({ cookie }))).toMatchObject({ id: userId, name: "Author" });

  const response = await handleTrpcRequest(new Request(`${HOME}/api/trpc/project.list`, { headers: { cookie } }));
  expect(response.headers.getSetCookie()).toEqual([expect.stringContaining(`${cookie}; Max-Age=604800`)]);
  expect(await getDb().session.count({ where: { userId, expiresAt: { gt: soon } } })).toBe(1);
});

test("a cookie counts only with its own signature, and until its session ends", async () => {
  const [own, other] = [await signUp(), await signUp()];
  const userOf = (cookie) => getSessionUser(new Headers({ cookie }));
  const unsigned = own.cookie.slice(0, own.cookie.lastIndexOf("."));
  const otherSignature = other.cookie.slice(other.cookie.lastIndexOf("."));
  for (const forged of ["", unsigned, `${unsigned}.`, unsigned + otherSignature, `${own.cookie}.x`]) {
    expect(await userOf(forged), forged).toBeNull();
  }
  expect(await userOf(`theme=dark; ${own.cookie}`)).toMatchObject({ id: own.userId, isAdmin: false });
  await getDb().session.updateMany({ where: { userId: own.userId }, data: { expiresAt: new Date(Date.now() - 1000) } });
  expect(await userOf(own.cookie)).toBeNull();
});

test.each([
  ["its own page", { cookie }, 200],
  ["a visitor", {}, 401],
  ["another site", { cookie, origin: "https://example.com" }, 403],
  ["another port", { cookie, origin: "http://127.0.0.1:3001" }, 403],
  ["a sandboxed frame", { cookie, origin: "null" }, 403],
])("routes and procedures answer %s alike", async (_who, headers, status) => {
  const route = signedInRoute(async () => Response.json({}));
  expect((await route(post(`${HOME}/api/any`, {}, headers), { params: {} })).status).toBe(status);
  expect((await call("project.create", undefined, headers)).status).toBe(status);
});

test("a route passes on a refusal, and logs any other error without showing it", async () => {
  const logged = vi.spyOn(logger, "error").mockImplementation(() => {});
  const answer = async (error) => {
    const route = signedInRoute(() => Promise.reject(error));
    const response = await route(post(`${HOME}/api/any`, {}, { cookie }), { params: {} });
    return [response.status, await response.json()];
  };
  expect(await answer(new UserError("too-large", "Too much."))).toEqual([413, { message: "Too much." }]);
  expect(await answer(new Error("internals"))).toEqual([500, { message: UNEXPECTED_ERROR_MESSAGE }]);
  expect(logged.mock.calls).toMatchObject([[{ err: { message: "internals" } }, "A request failed"]]);
});

test("a procedure logs an unexpected error without showing it", async () => {
  const logged = vi.spyOn(logger, "error").mockImplementation(() => {});
  const { id } = (await call("project.create", undefined, { cookie })).result.data;
  await getDb().project.update({ where: { id }, data: { spec: { damaged: true } } });

  const { status, error } = await call("project.edit", { projectId: id, baseRevision: 0, edits: [] }, { cookie });
  expect([status, error.message, error.data.stack]).toEqual([500, UNEXPECTED_ERROR_MESSAGE, undefined]);
  expect(logged).toHaveBeenCalledOnce();
});

test("bad input names the field, and an oversized call the limit", async () => {
  const malformed = await call("build.start", { projectId: 7 }, { cookie });
  expect([malformed.status, malformed.error.message]).toEqual([400, expect.stringMatching(/^✖.*\n.*projectId$/)]);
  const oversized = await call("build.start", { projectId: "x".repeat(2 ** 26) }, { cookie });
  expect([oversized.status, oversized.error.message]).toEqual([413, "A request may hold up to 64 MiB."]);
  const stated = { cookie, "content-length": String(2 ** 26 + 16) };
  expect((await call("build.start", { projectId: "x".repeat(2 ** 26) }, stated)).status).toBe(413);
});
