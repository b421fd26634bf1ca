import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { fromOutcome } from "@/spec/payload-upload";
import { downloadBuild, pressBuild } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { editProject, openProjectWith } from "../support/project";

const NOTES = "<img src=x onerror=alert(1)> Faster.\nFewer faults.";
const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4" fill="teal"/></svg>';

test("a build is shared, released and revoked, and a visitor on a phone downloads it", async ({
  page,
  browser,
  request,
  account,
}) => {
  const projectId = await openProjectWith(page, {
    product: { name: "Заметки & Co" },
    tasks: [{ label: "<i>Start</i> with Windows", name: "autostart" }],
    variables: [{ name: "Key", switch: "Key", value: "hunter2", secret: true }],
  });
  const upload = await page.request.post(`/api/projects/${projectId}/icons`, { data: Buffer.from(ICON) });
  const icon = fromOutcome(await upload.json());
  await editProject(page, [{ type: "set", section: "product", values: { icon: icon.name } }]);
  await pressBuild(page);
  const installer = readFileSync(await downloadBuild(page));
  const sha256 = createHash("sha256").update(installer).digest("hex");
  await page.getByRole("tab", { name: "Contents" }).click();
  await expect(page.getByRole("list", { name: "Files" })).toHaveText("{app}\\tool.exe7 bytes");

  await page.getByRole("button", { name: "Share", exact: true }).click();
  await page.getByLabel("Release notes").fill(NOTES);
  await page.getByRole("button", { name: "Create public page" }).click();
  const address = await page.getByRole("link", { name: "Public page" }).getAttribute("href");
  await page.getByRole("combobox", { name: "Expiry" }).click();
  await page.getByRole("option", { name: "Expires in 7 days" }).click();
  await page.getByRole("button", { name: "Release as latest" }).click();
  const latest = await page.getByRole("link", { name: "Latest page" }).getAttribute("href");

  const phone = await browser.newContext({ viewport: { width: 360, height: 740 } });
  const visitor = await phone.newPage();
  const html = await (await visitor.goto(address)).text();
  expect(html).toContain(`>${sha256}<`);
  for (const hidden of ["hunter2", projectId, account.email]) expect(html).not.toContain(hidden);
  await expect(visitor.locator("meta[name=robots]")).toHaveAttribute("content", /noindex/);
  await expect(visitor.getByRole("heading", { level: 1 })).toHaveText("Заметки & Co");
  for (const text of [NOTES, "autostart <i>Start</i> with Windows", "/Key=value", "0 downloads", "link expires on"]) {
    await expect(visitor.getByRole("main")).toContainText(text);
  }
  await expect(visitor.locator("header img")).not.toHaveJSProperty("naturalWidth", 0);
  expect(await visitor.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect((await new AxeBuilder({ page: visitor }).setLegacyMode().analyze()).violations).toEqual([]);
  const link = visitor.getByRole("link", { name: "Download" });
  const [download] = await Promise.all([visitor.waitForEvent("download"), link.click()]);
  expect(download.suggestedFilename()).toBe("Заметки-&-Co-1.2-setup.exe");
  expect(readFileSync(await download.path()).equals(installer)).toBe(true);

  const feed = await (await request.get(`${latest}/feed.json`)).json();
  expect(feed).toMatchObject({ version: "1.2", notes: NOTES, size: installer.length, sha256 });
  expect((await request.head(feed.url)).headers()["content-length"]).toBe(String(installer.length));
  const rest = await request.get(feed.url, { headers: { range: "bytes=1000-" } });
  expect((await rest.body()).equals(installer.subarray(1000))).toBe(true);
  await visitor.reload();
  await expect(visitor.getByText(/· 1 download$/)).toBeVisible();

  await page.getByRole("region", { name: "Public pages" }).getByRole("button", { name: "Revoke" }).click();
  await page.getByRole("button", { name: "Revoke for good" }).click();
  await expect(page.getByText("Revoked", { exact: true })).toBeVisible();
  await link.click();
  await expect(visitor.getByRole("heading", { level: 1 })).toHaveText("This link was revoked");
  const ended = await request.get(address);
  expect([ended.status(), (await request.get(`${address}x`)).status()]).toEqual([410, 404]);
  expect(await ended.text()).toContain(">This link was revoked</h1>");
  await phone.close();

  await page.getByRole("button", { name: "Close", exact: true }).click();
  await editProject(page, [{ type: "set", section: "product", values: { version: "2.0" } }]);
  await page.getByRole("button", { name: "Rebuild this version" }).click();
  await expect(page.getByRole("heading", { name: "Build 2" })).toBeVisible();
  expect(readFileSync(await downloadBuild(page)).equals(installer)).toBe(true);
  await page.getByRole("tab", { name: "Changes" }).click();
  await expect(page.getByText("The design and the files are the same.")).toBeVisible();
  await page.getByRole("button", { name: "version 3" }).click();
  await expect(page.getByRole("region", { name: "Version 3" })).toContainText("Builds 1, 2");
});
