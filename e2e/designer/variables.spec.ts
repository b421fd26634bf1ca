import { expectSaved, field, openView } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { openProjectWith, storedSpec } from "../support/project";
import { expectAccessible } from "./screen";

test("values are inserted by typing a brace or from the picker", async ({ page, account: _ }) => {
  await openProjectWith(page, { variables: [{ name: "Company", type: "text", value: "Acme" }] }, { view: "variables" });
  await page.getByRole("button", { name: "Add variable" }).click();
  await page.getByRole("menuitem", { name: /Command-line switch/ }).click();
  await expect(field(page, "Name")).toBeFocused();

  await field(page, "Default").pressSequentially("{autoapp");
  await expect(page.getByRole("option", { selected: true })).toContainText("Application data");
  await page.keyboard.press("Enter");
  await page.keyboard.type("\\");
  await page.getByRole("button", { name: "Insert a constant" }).click();
  await expectAccessible(page);
  await page.getByRole("combobox", { name: "Constants" }).fill("company");
  await page.keyboard.press("Enter");
  await page.keyboard.type("\\{6B29}");

  await expect(page.getByText("For example C:\\ProgramData\\Acme\\{6B29}")).toBeVisible();
  await expect(page.getByRole("button", { name: /^Company/ })).toContainText("1 use");
  await expectSaved(page);
  expect((await storedSpec(page)).variables[1].value).toBe("{autoappdata}\\{var:Company}\\{{6B29}");
});

test("configurations are set in a matrix, previewed, and built all at once", async ({ page, account: _ }) => {
  const variables = [{ name: "Port", type: "number", value: "80" }];
  await openProjectWith(page, { variables }, { view: "variables" });
  await page.getByRole("button", { name: /64-bit and 32-bit/ }).click();
  await page.getByLabel("Port in x86", { exact: true }).fill("many");
  await expect(page.getByText('In x86: Port must be a whole number, not "many".').first()).toBeVisible();
  await page.getByLabel("Port in x86", { exact: true }).fill("8086");

  await openView(page, "Script");
  await expect(page.getByRole("main")).toContainText("#define Port 80");
  await expect(page.getByRole("main")).toContainText("x64compatible");
  await page.getByRole("button", { name: "Choose a configuration" }).click();
  await page.getByRole("menuitemradio", { name: /^x86/ }).click();
  await expect(page.getByRole("main")).toContainText("#define Port 8086");
  await expect(page.getByRole("button", { name: "Build x86" })).toBeVisible();

  await page.getByRole("button", { name: "Choose a configuration" }).click();
  await page.getByRole("menuitem", { name: "Build all" }).click();
  const main = page.getByRole("main");
  await expect(main.getByText("Tool-1.2-setup-x64.exe", { exact: true })).toBeVisible({ timeout: 60_000 });
  await main.getByRole("button", { name: /^Build 2.*x86/ }).click();
  await expect(main.getByText("Tool-1.2-setup-x86.exe", { exact: true })).toBeVisible({ timeout: 60_000 });
});
