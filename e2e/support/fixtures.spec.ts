import { expect, test } from "./fixtures";

test("the account and the stranger are signed in, as different people", async ({ page, account, stranger }) => {
  const sessions = [page, stranger].map(async ({ request }) => (await request.get("/api/auth/get-session")).json());
  const [own, other] = await Promise.all(sessions);
  expect(own.user.email).toBe(account.email);
  expect(other.user.id).not.toBe(own.user.id);
});

test("uncaught errors in a page are collected", async ({ page, pageErrors }) => {
  await page.setContent("<script>throw new Error('boom')</script>");
  await expect.poll(() => pageErrors.map((error) => error.message)).toEqual(["boom"]);
  pageErrors.length = 0;
});
