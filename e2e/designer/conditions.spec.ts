import { all, any, is, isNot } from "@/spec/conditions/testing";
import { buildCondition } from "../support/conditions";
import { expectSaved, field } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { openProjectWith, storedSpec } from "../support/project";
import { expectAccessible } from "./screen";

const choices = ["Client", "Server"].map((label) => ({ id: label, type: "choice", label, value: label[0] }));
const PROJECT = {
  components: [{ id: "docs", label: "Manual" }],
  controls: [{ type: "radio", name: "Mode", page: "ready", choices }],
};

test("a nested condition is built by clicks, reads as a sentence and is one undo step", async ({
  page,
  account: _,
}) => {
  await openProjectWith(page, PROJECT, { view: "install" });
  await page.getByText("Uninstaller and file types").click();
  const control = field(page, "List under Installed apps only if");
  await buildCondition(control, {
    match: "All",
    of: [
      { test: "Component", set: { Component: "Manual" } },
      { test: "Mode", not: true, set: { "Compared with": "Server" } },
      {
        match: "Any",
        of: [
          { test: "Silent mode" },
          { test: "Registry value", set: { Key: "Software\\Acme", Comparison: "is at least", "Compared with": "2" } },
        ],
      },
    ],
  });
  await expect(control).toContainText(
    "Component “Manual” is chosen and Mode is not Server and (Setup runs silently or",
  );
  await expectSaved(page);
  expect((await storedSpec(page)).install.listedIf).toEqual(
    all(
      is("component", { component: "docs" }),
      isNot("value", { value: "{var:Mode}", operand: "S" }),
      any(is("silent"), is("registryValue", { key: "Software\\Acme", operator: "numberAtLeast", operand: "2" })),
    ),
  );

  await control.click();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Remove group" }).click();
  await page.getByRole("button", { name: "Discard changes" }).click();
  await expect(control).toContainText("silently");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(control).toHaveText("Always");
});

test("a requirement starts from a preset, and its builder says what is missing", async ({ page, account: _ }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openProjectWith(page, PROJECT, { view: "install" });
  await page.getByRole("button", { name: "Add requirement" }).click();
  await page.getByRole("menuitem", { name: "by its file" }).click();
  const control = field(page, "Setup runs only if");
  await expect(control).toBeFocused();
  await expect(control).toHaveAccessibleDescription(/Give the path/);

  await page.keyboard.press("Enter");
  const row = page.getByRole("group", { name: "File exists" });
  await row.getByLabel("Path", { exact: true }).fill("other.exe");
  await expect(row).toContainText("is not a full path");
  await row.getByLabel("Path", { exact: true }).fill("{win}\\other.exe");
  await page.getByRole("button", { name: "Add a test" }).press("Enter");
  await expect(page.getByRole("option", { name: /^Task/ })).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.type("restart");
  await page.keyboard.press("Enter");
  await page.getByRole("group", { name: "Pending restart" }).getByRole("button", { name: "Not" }).click();
  await page.getByRole("button", { name: "Close" }).click();
  await expect(control).toHaveText("File {win}\\other.exe exists and no restart is pending for files to replace");
  await expectAccessible(page);

  await page.getByRole("button", { name: "Delete requirement" }).click();
  await expect(control).toBeHidden();

  await page.getByRole("button", { name: "Add setting" }).click();
  await page.getByRole("combobox", { name: "Search directives" }).fill("random address");
  await page.getByRole("option", { name: /^ASLRCompatible/ }).click();
  await expect(field(page, "Value")).toBeFocused();
});
