import { randomUUID } from "node:crypto";
import { type BrowserContext, test as base, expect } from "@playwright/test";
import { findWine, WINE_ADVICE } from "@/scripts/testing/wine-setup";
import { openWine, type Wine } from "./wine";

export type Account = { name: string; email: string; password: string };

type Fixtures = {
  /** Errors that no script caught, and breaches of the security policy. One that is left here fails the test. */
  pageErrors: Error[];
  /** A new account, to which `page` is signed in. */
  account: Account;
  /** A second browser, signed in to another new account. */
  stranger: BrowserContext;
  /** A browser that is not signed in. */
  visitor: BrowserContext;
  /** A clean Windows. Without Wine, the test is skipped. */
  wine: Wine;
};

const WINE_TEST_TIMEOUT_MS = 600_000;

export function inventAccount(): Account {
  return { name: "Test Author", email: `${randomUUID()}@example.com`, password: randomUUID() };
}

function collectErrors(context: BrowserContext, errors: Error[]): void {
  context.on("weberror", (webError) => errors.push(webError.error()));
  context.on("console", (message) => {
    if (message.type() === "error" && message.text().includes("Content Security Policy"))
      errors.push(new Error(message.text()));
  });
}

async function signUp(context: BrowserContext, origin: string | undefined): Promise<Account> {
  const account = inventAccount();
  const headers = { origin: origin ?? "" };
  await expect(await context.request.post("/api/auth/sign-up/email", { data: account, headers })).toBeOK();
  return account;
}

export const test = base.extend<Fixtures>({
  pageErrors: [
    async ({ context }, provide) => {
      const errors: Error[] = [];
      collectErrors(context, errors);
      await provide(errors);
      expect(errors, "uncaught errors in the page").toEqual([]);
    },
    { auto: true },
  ],
  account: async ({ context, baseURL }, provide) => provide(await signUp(context, baseURL)),
  stranger: async ({ browser, baseURL, pageErrors }, provide) => {
    const context = await browser.newContext({ baseURL });
    collectErrors(context, pageErrors);
    await signUp(context, baseURL);
    await provide(context);
    await context.close();
  },
  visitor: async ({ browser, baseURL, pageErrors }, provide) => {
    const context = await browser.newContext({ baseURL });
    collectErrors(context, pageErrors);
    await provide(context);
    await context.close();
  },
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  wine: async ({}, provide, testInfo) => {
    testInfo.skip(!findWine(), `It is one of the installer tests. ${WINE_ADVICE}`);
    testInfo.setTimeout(Math.max(testInfo.timeout, WINE_TEST_TIMEOUT_MS));
    const wine = await openWine();
    await provide(wine);
    await wine.close();
  },
});

export { expect };
