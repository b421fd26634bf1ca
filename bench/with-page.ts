import { randomUUID } from "node:crypto";
import { chromium, expect, type Page } from "@playwright/test";
import { findChromium } from "@/scripts/testing/chromium-setup";
import { withServer } from "./with-server";

export const PATIENCE_MS = 120_000;

/** A page that is signed in to a new account. */
export function withPage<Result>(use: (page: Page) => Promise<Result>): Promise<Result> {
  return withServer(async (baseURL) => {
    const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
    try {
      const page = await browser.newPage({ baseURL, viewport: { width: 1280, height: 720 } });
      page.setDefaultTimeout(PATIENCE_MS);
      const data = { name: "Benchmark", email: `${randomUUID()}@example.com`, password: randomUUID() };
      await expect(await page.request.post("/api/auth/sign-up/email", { data, headers: { origin: baseURL } })).toBeOK();
      return await use(page);
    } finally {
      await browser.close();
    }
  });
}
