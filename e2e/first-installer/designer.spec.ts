import { randomBytes } from "node:crypto";
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";
import {
  downloadBuild,
  dropOnto,
  expectSaved,
  field,
  fillFields,
  openView,
  pressBuild,
  startProject,
} from "../support/designer";
import { expect, test } from "../support/fixtures";
import { writeFolder } from "../support/folders";

// Asking for the account signs the page in.
test.beforeEach(({ account: _account }) => {});

test("edits save themselves, and wait out a lost connection and a reload", async ({ page }) => {
  await startProject(page);
  await fillFields(page, { Publisher: "Saved at once" });
  await expectSaved(page);

  await page.route("**/api/trpc/project.edit*", (route) => route.abort());
  await fillFields(page, { Name: "Typed offline" });
  await expect(page.getByRole("status", { name: "Saving" })).toContainText("No connection");
  page.once("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(field(page, "Name")).toHaveValue("Typed offline");
  await page.unrouteAll();
  await expectSaved(page);

  await page.getByRole("link", { name: "Projects" }).click();
  await expect(page.getByRole("listitem").filter({ hasText: "Typed offline" })).toContainText("Saved at once");
});

test("a default can be adjusted without retyping it, and follows the name until then", async ({ page }) => {
  await startProject(page);
  await openView(page, "Installation");
  await field(page, "Install folder").click();
  await openView(page, "Product");
  await fillFields(page, { Name: "Renamed" });
  await openView(page, "Installation");
  await field(page, "Install folder").focus();
  await page.keyboard.press("End");
  await page.keyboard.type(" 2");
  await expect(field(page, "Install folder")).toHaveValue("{autopf}\\Renamed 2");
});

test("an error stops the build, leads to its field and has a fix", async ({ page }) => {
  await startProject(page);
  await openView(page, "Registry");
  await page.getByRole("button", { name: "Add value" }).click();
  await fillFields(page, { Key: "HKEY_LOCAL_MACHINE\\Software\\Acme" });
  await openView(page, "Product");

  await pressBuild(page);
  await expect(field(page, "Key")).toBeFocused();
  const problems = page.getByRole("region", { name: "Problems" });
  await problems.getByRole("button", { name: "Move it there" }).click();
  await expect(field(page, "Key")).toHaveValue("Software\\Acme");
  await expect(field(page, "Root")).toHaveText("HKEY_LOCAL_MACHINE");
  await expect(problems).toContainText("Ready to build");
});

test("a constant is inserted at the caret, and a deletion can be undone", async ({ page }) => {
  await startProject(page);
  await openView(page, "Shortcuts");
  await fillFields(page, { Arguments: '--home ""' });
  await field(page, "Arguments").press("ArrowLeft");
  await page.getByRole("button", { name: "Insert a constant" }).nth(2).click();
  await page.getByRole("combobox", { name: "Constants" }).fill("install folder");
  await page.keyboard.press("Enter");
  await expect(field(page, "Arguments")).toHaveValue('--home "{app}"');
  await expect(field(page, "Arguments")).toBeFocused();

  await page.getByRole("button", { name: "Delete" }).click();
  await expect(page.getByText("No shortcuts")).toBeVisible();
  await page.getByRole("button", { name: "Undo", exact: true }).click();
  await openView(page, "Script");
  await page.locator(".view-line").getByText("--home").click();
  await expect(field(page, "Arguments")).toBeFocused();
});

test("a build can be cancelled, and earlier builds stay listed", async ({ page }) => {
  await startProject(page);
  await pressBuild(page);
  await downloadBuild(page);

  await openView(page, "Files");
  // Enough that the build is still running when Cancel is pressed.
  const big = { "tool.exe": "not a program", "data.txt": randomBytes(48 << 20).toString("hex") };
  await dropOnto(page, writeFolder(test.info().outputPath("big"), big));
  await expect(page.getByRole("region", { name: "Your files" })).toContainText("data.txt", { timeout: 60_000 });
  await pressBuild(page);
  const second = page.getByRole("region", { name: "Build 2" });
  await expect(second).toContainText("Building");
  await second.getByRole("button", { name: "Cancel" }).click();
  await expect(second.getByText("Cancelled", { exact: true })).toBeVisible();
  await expect(page.getByRole("link", { name: "Download" })).toBeHidden();

  await page.reload();
  await page.getByRole("button", { name: /^Build 1/ }).click();
  await expect(page.getByText("The project has changed since")).toBeVisible();
  await downloadBuild(page);
});

test("a zip is unpacked, and known content is not sent again", async ({ page }) => {
  const files = { "readme.txt": "first", "lib/data.bin": randomBytes(100_000) };
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), `Gadget/${name}`);
  zip.addBuffer(Buffer.from("litter"), "__MACOSX/Gadget/._readme.txt");
  zip.end();
  const zipPath = test.info().outputPath("Gadget.zip");
  await pipeline(zip.outputStream, createWriteStream(zipPath));

  await startProject(page, zipPath);
  await expect(field(page, "Name")).toHaveValue("Gadget");
  await openView(page, "Files");
  await expect(page.getByRole("heading", { name: /^2 files/ })).toBeVisible();

  const uploads = [];
  page.on("request", (request) => /\/api\/projects\/.*\/blobs/.test(request.url()) && uploads.push(request.url()));
  await dropOnto(page, writeFolder(test.info().outputPath("next"), { ...files, "copy.txt": "first" }));
  await expect(page.getByRole("heading", { name: /^3 files/ })).toBeVisible();
  expect(uploads).toEqual([]);
  await dropOnto(page, writeFolder(test.info().outputPath("next"), { "new.txt": "new" }));
  await expect(page.getByRole("heading", { name: /^4 files/ })).toBeVisible();
  expect(uploads).toHaveLength(1);
});

test("bad names are listed with their causes, and the project keeps its files", async ({ page }) => {
  await startProject(page);
  await openView(page, "Files");
  const count = await page.getByRole("heading", { name: /files,/ }).innerText();
  await dropOnto(page, writeFolder(test.info().outputPath("bad"), { "aux.txt": "", "a?.txt": "", "<b>.txt": "" }));
  const alert = page.getByRole("main").getByRole("alert");
  await expect(alert.getByRole("listitem")).toHaveText([
    /<b>\.txt: .*"<"/,
    /a\?\.txt: .*"\?"/,
    /aux\.txt: Windows cannot/,
  ]);
  await page.reload();
  await expect(page.getByRole("heading", { name: count })).toBeVisible();
});

test("a deleted project comes back, and another account never sees it", async ({ page, stranger }) => {
  await startProject(page);
  const other = await stranger.newPage();
  await other.goto(page.url());
  await expect(other.getByText("There is no such project")).toBeVisible();

  await page.getByRole("link", { name: "Projects" }).click();
  await page.getByRole("button", { name: /^Delete/ }).click();
  await expect(page.getByText("Drop your program's folder or zip here")).toBeVisible();
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page.getByText("Not built yet")).toBeVisible();
});

test("signing out and in again", async ({ page, account }) => {
  await page.goto("/projects");
  await page.getByRole("button", { name: "Account and theme" }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await fillFields(page, { Email: account.email, Password: "not the password" });
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Invalid email or password");
  await fillFields(page, { Password: account.password });
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.getByRole("heading", { name: "Projects" })).toBeVisible();
});
