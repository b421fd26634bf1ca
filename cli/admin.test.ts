import { afterAll, expect, test } from "vitest";
import { getAuth } from "@/server/auth";
import { closeDb } from "@/server/db";
import { createAuthor } from "@/server/testing/authors";
import { useTestDatabase } from "@/server/testing/database";
import { setupsmith } from "./testing";

await useTestDatabase();
afterAll(closeDb);

test("reset-password prints a link that sets a password", async () => {
  const email = `${(await createAuthor()).userId}@example.com`;
  const { stdout } = setupsmith("admin", "reset-password", email);
  const [, token] = /^http:\/\/[^/]+\/reset-password\/([\w-]+)\n$/.exec(stdout);
  await getAuth().api.resetPassword({ body: { token, newPassword: "a new password" } });
  const { user } = await getAuth().api.signInEmail({ body: { email, password: "a new password" } });
  expect(user.email).toBe(email);
});

test("grant makes an administrator of an account that exists", async () => {
  const { api, userId } = await createAuthor();
  expect(setupsmith("admin", "grant", `${userId}@EXAMPLE.com`).status).toBe(0);
  expect(await api.admin.accounts()).toContainEqual(expect.objectContaining({ id: userId, isAdmin: true }));
  const unknown = setupsmith("admin", "grant", "nobody@example.com");
  expect(unknown).toMatchObject({ status: 1, stderr: "error: No account has the address nobody@example.com.\n" });
});
