import { expectSaved, field, fillFields, openView } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { openProjectWith, storedSpec } from "../support/project";

// Asking for the account signs the page in.
test.beforeEach(({ account: _account }) => {});

async function pickInPalette(page, query, option) {
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: "Search and commands" }).fill(query);
  await page.getByRole("option", { name: option }).first().click();
}

async function openAnotherTab(page, url = page.url()) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  await expect(field(tab, "Name")).toBeVisible();
  return tab;
}

async function typeWithoutSaving(page, values) {
  await page.route("**/api/trpc/project.edit*", (route) => route.abort());
  await fillFields(page, values);
  await expect(page.getByRole("status", { name: "Saving" })).toContainText("No connection");
}

test("typing in a field is one step, and undo goes back to it", async ({ page }) => {
  await openProjectWith(page);
  for (const [label, typed] of [
    ["Name", "box"],
    ["Publisher", " Ltd"],
    ["Name", " 2"],
  ]) {
    await field(page, label).press("End");
    await page.keyboard.type(typed);
  }
  await page.keyboard.press("Control+z");
  await expect(field(page, "Name")).toHaveValue("Toolbox");

  await openView(page, "Script");
  await page.getByRole("button", { name: "Undo the last step" }).click();
  await expect(field(page, "Publisher")).toHaveValue("Acme");
  await page.keyboard.press("Control+z");
  await expect(field(page, "Name")).toHaveValue("Tool");
  await expect(page.getByRole("button", { name: "Undo the last step" })).toBeDisabled();
  await page.keyboard.press("Control+Shift+z");
  await expectSaved(page);
  expect((await storedSpec(page)).product).toMatchObject({ name: "Toolbox", publisher: "Acme" });
});

test("the palette finds settings, entries, views and commands, and the layout is remembered", async ({ page }) => {
  await openProjectWith(page, { ini: [{ file: "{app}\\a.ini", section: "Main", key: "Colour", value: "teal" }] });
  await pickInPalette(page, "install folder", "Install folder");
  await expect(field(page, "Install folder")).toBeFocused();
  await pickInPalette(page, "teal", "teal");
  await expect(field(page, "Value")).toHaveValue("teal");
  await pickInPalette(page, "add shortcut", "Add shortcut");
  await expect(page.getByRole("navigation").getByRole("link", { name: "Shortcuts" })).toHaveText("Shortcuts2");
  await expect(page.locator("[id^=field-shortcuts]:focus")).toBeVisible();

  const resizer = page.getByRole("separator", { name: "Resize the panel" });
  await resizer.press("ArrowLeft");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("Next problem");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("collapse");
  await page.keyboard.press("Enter");
  const expand = page.getByRole("button", { name: "Expand the navigation" });
  await expect(expand).toBeVisible();
  await expectSaved(page);
  await page.reload();
  await expect(expand).toBeVisible();
  await pickInPalette(page, "tool shortcut", "Shortcut");
  await expect(resizer).toHaveAttribute("aria-valuenow", "320");
});

test("a rename follows its uses in one step, and a bad name is refused in place", async ({ page }) => {
  const variables = [
    { name: "Port", type: "runtime" },
    { name: "Host", type: "runtime" },
  ];
  await openProjectWith(page, { variables, registry: [{ name: "Address", data: "{var:Host}:{var:Port}" }] });
  const stored = async () => {
    await expectSaved(page);
    const spec = await storedSpec(page);
    return [spec.variables[0].name, spec.registry[0].data];
  };
  await pickInPalette(page, "port variable", "Port");
  await expect(page.getByRole("region", { name: "Used by" })).toContainText("Address");
  await field(page, "Name").fill("host");
  await page.keyboard.press("Enter");
  await expect(field(page, "Name")).toHaveAccessibleDescription(/already named Host/);
  await field(page, "Name").fill("Gate");
  await page.keyboard.press("Enter");
  expect(await stored()).toEqual(["Gate", "{var:Host}:{var:Gate}"]);
  await page.keyboard.press("Control+z");
  expect(await stored()).toEqual(["Port", "{var:Host}:{var:Port}"]);
});

test("deleting something in use shows its uses, which can be mended or undone", async ({ page }) => {
  const variables = [{ name: "Port", type: "runtime" }];
  await openProjectWith(page, { variables, registry: [{ name: "Address", data: ":{var:Port}" }] });
  const problems = page.getByRole("region", { name: "Problems" });
  const remove = () => page.getByRole("main").getByRole("button", { name: "Delete", exact: true }).click();
  await pickInPalette(page, "port variable", "Port");
  await remove();
  await expect(problems).toContainText("1 error");
  await page.getByRole("button", { name: "Undo", exact: true }).click();
  await expect(problems).toContainText("Ready to build");

  await expect(page.getByText("deleted")).toBeHidden();
  await remove();
  await page.getByRole("button", { name: "Show uses" }).click();
  await problems.getByRole("button", { name: "No field or variable is named Port" }).click();
  await expect(page.locator("input:focus")).toHaveValue(":{var:Port}");
  await openView(page, "Product");
  await page.keyboard.press("F8");
  await expect(page.locator("input:focus")).toHaveValue(":{var:Port}");
  await problems.getByRole("button", { name: "Add a variable Port" }).click();
  await expect(problems).toContainText("Ready to build");
});

test("two tabs update each other, also after a lost connection, and each undoes its own", async ({ page, context }) => {
  await openProjectWith(page);
  const other = await openAnotherTab(page);
  await fillFields(page, { Name: "From one" });
  await fillFields(other, { Publisher: "From two" });
  await expect(field(other, "Name")).toHaveValue("From one");
  await expect(field(page, "Publisher")).toHaveValue("From two");

  await context.setOffline(true);
  await page.keyboard.press("Control+z");
  await expect(page.getByRole("status", { name: "Saving" })).toContainText("No connection");
  await context.setOffline(false);
  await expect(field(other, "Name")).toHaveValue("Tool");
  await expect(field(other, "Publisher")).toHaveValue("From two");
});

test("a hidden tab lets go of its stream, and catches up when it is shown", async ({ page }) => {
  const stream = page.waitForRequest(/project\.watch/);
  await openProjectWith(page);
  const other = await openAnotherTab(page);
  const show = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "visibilityState", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await stream;
  await Promise.all([
    page.waitForEvent("requestfailed", (request) => /project\.watch/.test(request.url())),
    show("hidden"),
  ]);
  await fillFields(other, { Name: "Meanwhile" });
  await expectSaved(other);
  await expect(field(page, "Name")).toHaveValue("Tool");
  await show("visible");
  await expect(field(page, "Name")).toHaveValue("Meanwhile");
});

test("edits to one field from two tabs are both kept until the author chooses, even over a reload", async ({
  page,
}) => {
  await openProjectWith(page);
  const other = await openAnotherTab(page);
  await typeWithoutSaving(page, { Name: "My name", Publisher: "My firm", Version: "3.0" });
  await fillFields(other, { Name: "Their name", Publisher: "Their firm" });
  await expectSaved(other);
  const conflicts = page.getByRole("region", { name: "Conflicts" }).getByRole("listitem");
  await expect(conflicts).toHaveText([/My name.*Their name/, /My firm.*Their firm/]);

  page.once("dialog", (dialog) => dialog.accept());
  await page.reload();
  await page.unrouteAll();
  await conflicts.filter({ hasText: "My name" }).getByRole("button", { name: "Keep mine" }).click();
  await conflicts.getByRole("button", { name: "Keep theirs" }).click();
  await expect(field(other, "Name")).toHaveValue("My name");
  expect((await storedSpec(page)).product).toMatchObject({ name: "My name", publisher: "Their firm", version: "3.0" });
});

test("edits that could not be saved outlive their tab", async ({ page, context }) => {
  await openProjectWith(page);
  const url = page.url();
  await typeWithoutSaving(page, { Name: "Typed offline" });
  await page.close();
  const later = await context.newPage();
  await later.goto(url);
  await expect(field(later, "Name")).toHaveValue("Typed offline");
  await expectSaved(later);
  expect((await storedSpec(later)).product.name).toBe("Typed offline");
});
