import { choose, expectSaved } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { dragTo, openProjectWith, storedSpec } from "../support/project";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("texts are translated by keyboard and by pasting, and gaps and stale ones show", async ({ page, account: _ }) => {
  const components = [{ label: "Program" }, { label: "Help files" }, { label: "Samples" }];
  await openProjectWith(page, { components }, { view: "languages" });
  const cells = page.getByRole("gridcell");
  const header = (name) => page.getByRole("columnheader").filter({ hasText: name });
  for (const name of ["Deutsch", "Hebrew"]) {
    await page.getByRole("button", { name: "Add language" }).click();
    await page.getByRole("combobox", { name: "Languages to add" }).fill(name);
    await page.keyboard.press("Enter");
  }
  await expect(header("German")).toContainText("3 missing");

  await cells.nth(1).click();
  await page.keyboard.type("Programm {x} & mehr\n");
  await expect(cells.nth(4)).toBeFocused();
  await page.keyboard.type("verworfen");
  await page.keyboard.press("Escape");
  await expect(header("German")).toContainText("2 missing");

  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowRight");
  await page.evaluate(() => navigator.clipboard.writeText("תוכנית\r\nעזרה\r\nדוגמאות\r\n"));
  await page.keyboard.press("ControlOrMeta+v");
  await expect(cells.nth(8)).toHaveText("דוגמאות");
  await expect(cells.nth(8)).toHaveAttribute("dir", "rtl");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(header("Hebrew")).toContainText("3 missing");
  await page.keyboard.press("ControlOrMeta+v");

  await cells.nth(0).dblclick();
  await page.keyboard.type(" files");
  await page.keyboard.press("Tab");
  await expect(header("German")).toContainText("2 missing, 1 outdated");
  await expect(page.getByText("Translated when the original said: “Program”")).toBeVisible();
  await page.getByRole("button", { name: "It is still right" }).click();
  await expect(cells.nth(1)).toHaveText("Programm {x} & mehr");

  await page.getByRole("button", { name: "Reword a message" }).click();
  await page.getByRole("combobox", { name: "Setup's messages" }).fill("completely remove");
  await expect(page.getByRole("option")).toHaveCount(1);
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("ConfirmUninstall in English")).toBeFocused();
  await page.getByLabel("ConfirmUninstall in English").fill("Remove it?");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main").getByText("leaves out %1").first()).toBeVisible();
  await expect(cells.nth(10)).toContainText("Sind Sie sicher");

  const language = (name) => page.getByRole("treeitem", { name });
  await dragTo(language("German"), language("English"), { at: { x: 0.5, y: 0.1 } });
  await expect(page.getByRole("columnheader").nth(1)).toContainText("German");
  await expectSaved(page);
  const spec = await storedSpec(page);
  expect(spec.components[0].label).toBe("Programm {{x} & mehr");
  expect(spec.translations).toContainEqual(expect.objectContaining({ language: "english", text: "Program files" }));

  await page.keyboard.press("ControlOrMeta+i");
  await choose(page, "Language", "Hebrew");
  await expect(page.getByRole("region", { name: "Setup" }).getByRole("textbox")).toHaveCSS("direction", "rtl");
});

test("a long grid draws only what is in sight, and a warning leads to the gap", async ({ page, account: _ }) => {
  const tasks = Array.from({ length: 200 }, (_, index) => ({ label: `Task ${index}` }));
  const translations = tasks
    .slice(0, 199)
    .map((_, index) => ({ of: `tasks/tasks${index}/label`, language: "czech", text: `Úloha ${index}` }));
  await openProjectWith(
    page,
    { tasks, translations, languages: [{ name: "english" }, { name: "czech" }] },
    { view: "languages" },
  );
  const cells = page.getByRole("gridcell");
  await cells.first().click();
  await page.keyboard.press("ControlOrMeta+End");
  await expect(cells.filter({ hasText: "Task 199" }).first()).toBeInViewport();
  expect(await cells.count()).toBeLessThan(50);

  await page.getByRole("button", { name: /1 warning/ }).click();
  await page.getByRole("button", { name: "1 text has no Czech translation." }).click();
  await expect(cells).toHaveCount(2);
  await expect(cells.last()).toBeFocused();
  await page.keyboard.type("Hotovo\n");
  await expect(page.getByText("Everything is translated")).toBeVisible();
});
