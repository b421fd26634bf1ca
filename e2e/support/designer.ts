import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, type Locator, type Page, test } from "@playwright/test";

const BUILD_TIMEOUT_MS = 300_000;

/** Drags files or folders from this machine into the window, as from a file manager. */
export async function dropOnto(page: Page, ...paths: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await session.send("Input.dispatchDragEvent", { type, x: 600, y: 300, data });
  }
  await session.detach();
}

/** Starts the account's first project by dropping its files on the project list. */
export async function startProject(page: Page, ...paths: string[]): Promise<void> {
  await page.goto("/projects");
  await expect(page.getByText("Drop your program's folder or zip here")).toBeVisible();
  if (paths.length > 0) await dropOnto(page, ...paths);
  else await page.getByRole("button", { name: "Try the sample" }).click();
  await expect(page.getByRole("heading", { name: "Product", level: 1 })).toBeVisible({ timeout: BUILD_TIMEOUT_MS });
}

export async function openView(page: Page, label: string): Promise<void> {
  await page
    .getByRole("navigation")
    .getByRole("link", { name: new RegExp(`^${label}`) })
    .click();
  await expect(page.getByRole("heading", { name: label, level: 1 })).toBeVisible();
}

export function field(page: Page, label: string): Locator {
  return page.getByRole("main").getByLabel(label, { exact: true });
}

export async function fillFields(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
}

export async function choose(page: Page, label: string, option: string): Promise<void> {
  await field(page, label).click();
  await page.getByRole("option", { name: option }).first().click();
}

export async function expectSaved(page: Page): Promise<void> {
  await expect(page.getByRole("status", { name: "Saving" })).toHaveText("Saved");
}

export async function pressBuild(page: Page): Promise<void> {
  await page.getByRole("banner").getByRole("button", { name: "Build" }).click();
}

/** Waits for the build on show and downloads it. The file must have the size and hash that the page gives. */
export async function downloadBuild(page: Page): Promise<string> {
  const link = page.getByRole("link", { name: "Download" });
  await expect(link.or(page.getByRole("main").getByRole("alert"))).toBeVisible({ timeout: BUILD_TIMEOUT_MS });
  const [download] = await Promise.all([page.waitForEvent("download"), link.click({ timeout: 1000 })]);
  const file = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(file);
  const bytes = readFileSync(file);
  await expect(page.getByText(createHash("sha256").update(bytes).digest("hex"), { exact: true })).toBeVisible();
  await expect(page.getByText(`(${bytes.length.toLocaleString("en")} bytes)`).first()).toBeVisible();
  return file;
}
