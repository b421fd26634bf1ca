import { choose, expectSaved, field, openView } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { openProjectWith } from "../support/project";

const NAME = "<b>Sent</b> to testers";

test("an author names a version, compares it and restores it, and another tab follows", async ({
  page,
  context,
  account,
}) => {
  const projectId = await openProjectWith(page, {}, { view: "history" });
  const versions = page.getByRole("complementary", { name: "Versions" }).getByRole("listitem");
  await page.getByRole("button", { name: "Name this version" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill(NAME);
  await page.keyboard.press("Enter");
  await expect(versions.first()).toContainText(`${NAME}${account.name} · just now`);

  await openView(page, "Product");
  await field(page, "Version").fill("2.0");
  await openView(page, "History");
  await expect(page.getByRole("region", { name: "Design" })).toContainText("Version1.22.0");
  const script = page.getByRole("region", { name: "Script" });
  await expect(script.getByRole("deletion").first()).toHaveText("AppVersion=1.2");
  await expect(script.getByRole("insertion").first()).toHaveText("AppVersion=2.0");
  await choose(page, "Compare with", "Starting point");
  await expect(page.getByRole("region", { name: "Files" })).toContainText("Addedtool.exe");
  await expectSaved(page);

  const other = await context.newPage();
  await other.goto(`/projects/${projectId}/product`);
  await expect(field(other, "Version")).toHaveValue("2.0");
  await versions.filter({ hasText: NAME }).click();
  await choose(page, "Compare with", "The current state");
  await expect(page.getByText("From version 3 to 4")).toBeVisible();
  await page.getByRole("button", { name: "Restore", exact: true }).click();
  await expect(page.getByRole("heading", { name: "Version 5: Restored version 3" })).toBeVisible();
  await expect(field(other, "Version")).toHaveValue("1.2");

  await page.getByRole("switch", { name: "Only named" }).click();
  await expect(versions).toHaveCount(1);
});
