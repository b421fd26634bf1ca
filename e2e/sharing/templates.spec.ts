import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { resultOf } from "../access/calls";
import { downloadBuild, dropOnto, field, pressBuild } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { writeFolder } from "../support/folders";
import { openProjectWith, storedSpec } from "../support/project";

const STARTER = {
  variables: [{ id: "edition", name: "Edition", type: "text", value: "Home" }],
  registry: [
    { name: "Edition", data: "{var:Edition}" },
    { name: "ApiKey", data: "hunter2x" },
  ],
  recipes: [{ type: "addToPath" }],
  code: [{ text: "procedure InitializeWizard;\nbegin\n  Log('From the template');\nend;" }],
};

async function publish(page, name) {
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: "Publish as a template" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Name", { exact: true }).fill(name);
  await dialog.getByLabel("Tags").fill("starter, Office");
  await expect(dialog.getByText("So do the secrets in")).toContainText("ApiKey");
  await dialog.getByRole("button", { name: "Add a question" }).click();
  await page.getByRole("combobox", { name: "Fields" }).fill("Edition › Default");
  await page.keyboard.press("Enter");
  await dialog.getByRole("button", { name: "Tick terms.txt" }).click();
  await dialog.getByLabel("Who can use it").click();
  await page.getByRole("option", { name: "Everyone" }).click();
  await dialog.getByRole("button", { name: "Publish" }).click();
  await expect(page.getByRole("heading", { name, level: 1 })).toBeVisible();
}

test("one publishes a template, another builds from it, and a visitor installs that beside the first product", async ({
  page,
  account,
  stranger,
  visitor,
  wine,
}) => {
  const name = `Starter ${account.email.slice(0, 8)}`;
  await openProjectWith(page, STARTER, { files: { "terms.txt": "Terms", "private.txt": "Plans" } });
  await pressBuild(page);
  const first = await downloadBuild(page);
  const firstId = (await storedSpec(page)).product.appId;
  await publish(page, name);

  const guest = await visitor.newPage();
  await guest.goto("/templates");
  await expect(guest.getByRole("link", { name: "Electron app" })).toBeVisible();
  await guest.getByLabel("Search templates").fill(name);
  await expect(guest.getByRole("list", { name: "Templates" }).getByRole("listitem")).toHaveCount(1);
  await expect(guest.getByRole("img", { name: /^Setup's page/ })).toContainText("Setup - Your Product");
  expect((await new AxeBuilder({ page: guest }).analyze()).violations).toEqual([]);
  await guest.getByRole("link", { name }).click();
  await expect(guest.getByRole("link", { name: "Sign in to use it" })).toBeVisible();
  expect((await new AxeBuilder({ page: guest }).analyze()).violations).toEqual([]);

  const other = await stranger.newPage();
  await other.goto(guest.url());
  await other.getByRole("button", { name: "Use this template" }).click();
  const dialog = other.getByRole("dialog");
  const effects = dialog.getByRole("region", { name: "What it does on your users' PCs" });
  for (const text of ["PATH", "Brings 1 file", "From the template"]) await expect(effects).toContainText(text);
  await dialog.getByLabel("Product name").fill("Zweites Wërk");
  await dialog.getByLabel("Edition", { exact: true }).fill("Pro");
  await dialog.getByRole("button", { name: "Create project" }).click();
  await expect(other.getByRole("heading", { name: "Files", level: 1 })).toBeVisible();
  await dropOnto(other, writeFolder(test.info().outputPath("release"), { "second.exe": "another program" }));
  await expect(other.getByText("1 file from the template was kept.").first()).toBeVisible();
  const secondId = (await storedSpec(other)).product.appId;
  expect(secondId).not.toBe(firstId);
  await pressBuild(other);

  await other.getByRole("button", { name: "Share", exact: true }).click();
  await other.getByRole("button", { name: "Create public page" }).click();
  await guest.goto(await other.getByRole("link", { name: "Public page" }).getAttribute("href"));
  const [download] = await Promise.all([
    guest.waitForEvent("download"),
    guest.getByRole("link", { name: /^Download/ }).click(),
  ]);
  expect(download.suggestedFilename()).toContain("Wërk");
  const second = test.info().outputPath("second.exe");
  await download.saveAs(second);

  for (const setup of [first, second]) expect((await wine.install(setup)).exitCode).toBe(0);
  const read = (path) => readFileSync(wine.hostPath(`C:\\Program Files (x86)\\${path}`), "utf8");
  const software = "HKLM\\Software\\Wow6432Node";
  expect([read("Zweites Wërk\\second.exe"), read("Zweites Wërk\\terms.txt")]).toEqual(["another program", "Terms"]);
  expect(() => read("Zweites Wërk\\private.txt")).toThrow("ENOENT");
  expect(await wine.readRegistry(`${software}\\Acme\\Zweites Wërk`)).toMatchObject({
    Edition: { data: "Pro" },
    ApiKey: { data: "" },
  });

  expect((await wine.uninstall("C:\\Program Files (x86)\\Zweites Wërk")).exitCode).toBe(0);
  const listed = [
    ...(await wine.readRegistryTree(`${software}\\Microsoft\\Windows\\CurrentVersion\\Uninstall`)).keys(),
  ].join();
  expect(listed).toContain(firstId);
  expect(listed).not.toContain(secondId);
  expect(read("Tool\\tool.exe")).toBe("program");
  expect(await wine.readRegistry(`${software}\\Acme\\Tool`)).toMatchObject({ Edition: { data: "Home" } });
});

test("a template goes out as a file, comes back in, and is shared by a link that can be revoked", async ({
  page,
  account: _account,
  visitor,
}) => {
  await page.goto("/templates/portable");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Export" }).click(),
  ]);
  await page.getByRole("link", { name: "Templates" }).click();
  await page.getByRole("button", { name: "Import" }).click();
  await expect(page.getByRole("button", { name: "Choose the file" })).toBeEnabled();
  await page.locator("input[type=file]").setInputFiles(await download.path());
  await field(page, "Who can use it").click();
  await page.getByRole("option", { name: "Anyone with the link" }).click();
  const link = await field(page, "Link").inputValue();

  const guest = await visitor.newPage();
  expect((await guest.goto(link)).status()).toBe(200);
  await expect(guest.getByText("By Test Author")).toBeVisible();
  await page.getByRole("button", { name: "Revoke the link" }).click();
  await expect(field(page, "Link")).not.toHaveValue(link);
  expect((await guest.reload()).status()).toBe(404);
  await expect(guest.getByRole("heading", { name: "There is no such template" })).toBeVisible();

  await page.getByRole("button", { name: "Delete" }).click();
  await page.getByRole("button", { name: "Delete every version" }).click();
  await expect(page).toHaveTitle("Templates · Setupsmith");
  expect(await resultOf(page.request, "template.list", { from: "mine" })).toMatchObject({ templates: [] });
});
