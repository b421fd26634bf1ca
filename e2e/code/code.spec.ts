import { readFileSync } from "node:fs";
import { downloadBuild, pressBuild } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { openProjectWith } from "../support/project";
import { clickWord, complete, editor, expectShown, pointAt, suggestion } from "./monaco";

const PROJECT = {
  pages: [{ id: "server", title: "Server" }],
  controls: [
    { type: "text", page: "server", name: "Port", value: "80", switch: "Port" },
    { type: "label", page: "server", caption: "Hello", codeName: "Greeting", y: 60 },
  ],
  ini: [{ file: "{app}\\tool.ini", section: "Server", key: "Port", value: "{var:Port}" }],
};

async function addEvent(page, name) {
  await page.getByRole("button", { name: "Add event" }).click();
  await page.getByRole("combobox", { name: "Search events" }).fill(name);
  await page.getByRole("option", { name: new RegExp(`^${name}`) }).click();
  await expectShown(page, name);
  await expect(editor(page)).toBeFocused();
}

test("code with mistakes is marked, mended, built and run beside the design", async ({ page, account: _, wine }) => {
  const { keyboard } = page;
  const main = page.getByRole("main");
  const [marks, problems] = [main.locator(".squiggly-error"), page.getByRole("region", { name: "Problems" })];
  await openProjectWith(page, PROJECT, { view: "code" });

  await test.step("a half-typed name is marked, and completed", async () => {
    // The design has its own handlers of both events: one makes the page, one settles the field's value.
    await addEvent(page, "InitializeWizard");
    await keyboard.type("SsValue_S");
    await expect(marks).toBeVisible();
    await complete(page, "e", "SsValue_Set");
    await expect(main.locator(".parameter-hints-widget .parameter.active")).toHaveText("Name: String");
    await complete(page, "'P", "Port");
    await keyboard.type("', SsValue_Get('Port') + '81'");
    await keyboard.press("End");
    await keyboard.type(";\nSsFind_Control('Greeting').");
    await expect(suggestion(page, "Align")).toBeVisible();
    await complete(page, "Nam", "Name");
    await keyboard.type(" := 'Found';");
    await expect(problems).toContainText("Ready to build");
    await expect(marks).toHaveCount(0);
  });

  await test.step("a misspelt name is listed, and mended by its quick fix", async () => {
    await addEvent(page, "CurStepChanged");
    await expectShown(page, "procedure CurStepChanged(CurStep: TSetupStep);");
    await complete(page, "if CurStep = ssPostI", "ssPostInstall");
    await keyboard.type(" then\n");
    await complete(page, "SaveStringToFlie(ExpandConstant('{ap", "app");
    await keyboard.type("\\note.txt'), SsFind_Control('Greeting').Name, False);");
    await keyboard.press("Control+Home");
    await keyboard.press("Control+j");
    await problems.getByText(/Line 10: SaveStringToFlie is not declared/).click();
    await expect(main.locator(".active-line-number")).toHaveText("10");
    await expect(editor(page)).toBeFocused();
    await keyboard.press("Control+.");
    await expect(page.locator(".actionList")).toContainText("Change to SaveStringToFile");
    await keyboard.press("Enter");
    await expect(problems).toContainText("Ready to build");
  });

  await test.step("the fix is one undo step, and the name has help", async () => {
    await keyboard.press("Control+z");
    await expectShown(
      page,
      "SaveStringToFlie(ExpandConstant('{app}\\note.txt'), SsFind_Control('Greeting').Name, False);",
    );
    await keyboard.press("Control+y");
    await expectShown(page, "SaveStringToFile(");
    await clickWord(main, "InitializeWizard");
    await pointAt(main, "SaveStringToFile");
    await expect(main.locator(".monaco-hover:visible")).toContainText("Writes or appends");
  });

  await test.step("a snippet is found by what it does, and fits beside the rest", async () => {
    await page.getByRole("button", { name: "Insert snippet" }).click();
    await page.getByRole("combobox", { name: "Search snippets" }).fill("dictionary");
    await page.getByRole("option", { name: /^Keep a key-value list/ }).click();
    await expectShown(page, "// Keep a key-value list");
    await expect(editor(page)).toBeFocused();
    await expect(problems).toContainText("Ready to build");
  });

  await pressBuild(page);
  expect(await wine.install(await downloadBuild(page), ["/DIR=C:\\Tool", "/Port=90"])).toMatchObject({ exitCode: 0 });
  expect(readFileSync(wine.hostPath("C:\\Tool\\note.txt"), "utf8")).toBe("Found");
  expect(readFileSync(wine.hostPath("C:\\Tool\\tool.ini"), "utf8")).toContain("Port=9081");
});
