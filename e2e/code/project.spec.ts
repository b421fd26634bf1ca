import { expectSaved, field, openView } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { editProject, openProjectWith, storedSpec } from "../support/project";
import { clickWord, complete, editor, expectShown, pointAt, shownText, storedCode, suggestion } from "./monaco";

const HELPERS = "// Whether this is the paid edition.\nfunction IsPro: Boolean;\nbegin\n  Result := True;\nend;\n";
const EVENTS = "procedure InitializeWizard;\nbegin\n  if IsPro then\n    Beep;\nend;\n";

const PROJECT = {
  code: [
    { name: "Helpers", text: HELPERS },
    { name: "Events", text: EVENTS },
  ],
  scriptTexts: [{ name: "Folders", section: "Dirs", text: '#define LogFolder "logs"\n' }],
  components: [{ name: "manual", label: "Manual" }],
  shortcuts: [{ condition: { type: "function", not: false, call: "IsPro" } }],
  registry: [{ key: "Software\\Acme", name: "Colour", data: "amber" }],
};

test.use({ viewport: { width: 1280, height: 720 } });

async function openFile(page, name, text) {
  await page.getByRole("main").getByText(name, { exact: true }).first().click();
  await expectShown(page, text);
}

test("names are followed across files and fields, and another tab's edits join in", async ({ page, account: _ }) => {
  test.slow();
  const { keyboard } = page;
  const main = page.getByRole("main");
  await openProjectWith(page, PROJECT, { view: "code" });

  await test.step("definition, references and rename", async () => {
    await openFile(page, "Events", "Beep");
    await clickWord(main, "IsPro");
    await keyboard.press("F12");
    await expectShown(page, "function IsPro");
    await keyboard.press("Shift+F12");
    await expect(main.locator(".peekview-title")).toContainText("References (3)");
    await keyboard.press("Escape");
    await expect(editor(page)).toBeFocused();
    await keyboard.press("F2");
    await main.locator(".rename-input").fill("IsPaid");
    await keyboard.press("Enter");
    await expect(main.getByRole("list", { name: "Outline" })).toHaveText("IsPaid");
    await expectSaved(page);
    expect(await storedCode(page)).toEqual([HELPERS, EVENTS].map((text) => text.replace("IsPro", "IsPaid")));
    expect((await storedSpec(page)).shortcuts[0].condition.call).toBe("IsPaid");
  });

  await test.step("typing goes on at the caret while another tab edits above it, and undo keeps that edit", async () => {
    await keyboard.press("Control+End");
    await keyboard.type("// One");
    await expectSaved(page);
    const [saved] = await storedCode(page);
    await keyboard.type(" two");
    await editProject(page, [{ type: "update", list: "code", id: "code0", values: { text: `// Theirs\n${saved}` } }]);
    await expectShown(page, "// Theirs");
    await keyboard.type("\n// Three");
    await expectShown(page, "\n// Three");
    await keyboard.press("Control+z");
    await expect.poll(() => shownText(main)).toMatch(/^\/\/ Theirs\n.*end;\n\/\/ One[^\n]*$/s);
    await expect(page.getByRole("region", { name: "Conflicts" })).toBeHidden();
  });

  await test.step("script text gets the same help", async () => {
    await openFile(page, "Folders", "#define");
    await clickWord(main, "logs");
    await keyboard.press("Control+End");
    await complete(page, 'Name: "{app}\\{#LogF', "LogFolder");
    await complete(page, '}"; Compo', "Components");
    await expect(suggestion(page, "manual")).toBeVisible();
    await complete(page, "man", "manual");
    await keyboard.type("; Flags: deleteafterinstal; ");
    await expect(main.locator(".squiggly-error")).toBeVisible();
    await keyboard.press("Escape");
    await pointAt(main, "Flags");
    await expect(main.locator(".monaco-hover:visible")).toContainText("Flags");
    await keyboard.press("Control+j");
    await page.getByRole("button", { name: "Change to deleteafterinstall" }).click();
    await expectShown(page, 'Name: "{app}\\{#LogFolder}"; Components: manual; Flags: deleteafterinstall;');
  });

  await test.step("a field that calls a missing procedure is marked, and makes it", async () => {
    await editProject(page, [
      { type: "update", list: "shortcuts", id: "shortcuts0", values: { afterInstall: "Tidy" } },
    ]);
    await page.getByText("Tidy is not declared").click();
    await expect(field(page, "After it, call")).toBeFocused();
    await keyboard.press("Tab");
    await keyboard.press("Enter");
    await page.getByRole("menuitem", { name: "New procedure Tidy" }).click();
    await expect(editor(page)).toBeFocused();
    await keyboard.type("Beep;");
    await expectShown(page, "procedure Tidy;\nbegin\n  Beep;\nend;");
    await keyboard.press("Control+Shift+[");
    await expect.poll(() => shownText(main)).not.toContain("Tidy;\nbegin\n  Beep;");
    await keyboard.press("Control+j");
  });

  await test.step("a condition lists the functions that fit, and makes a new one", async () => {
    await openView(page, "Shortcuts");
    await field(page, "Only if").click();
    await page.getByRole("textbox", { name: "Function" }).fill("IsWanted");
    await page.getByRole("button", { name: "Choose or create a function" }).click();
    await expect(page.getByRole("menuitem")).toHaveText([/^IsPaid.*paid edition/, /^New function IsWanted/]);
    await page.getByRole("menuitem").last().click();
    await expectShown(page, "function IsWanted: Boolean;");
    await expect(editor(page)).toBeFocused();
    await expectSaved(page);
    expect((await storedSpec(page)).shortcuts[0].condition.call).toBe("IsWanted");
    await expect(page.getByRole("region", { name: "Problems" })).toContainText("Ready to build");
  });
});

test("a click places the caret on a line that is waiting to be repainted", async ({ page, account: _ }) => {
  const main = page.getByRole("main");
  await openProjectWith(page, { code: [{ name: "Notes", text: "// one\n// two\n" }] }, { view: "code" });
  await pointAt(main, "two");
  // As on a busy machine, the next frame comes only after the click.
  const frames = await page.evaluateHandle(async () => {
    const { requestAnimationFrame: request } = window;
    const held = [];
    window.requestAnimationFrame = (paint) => held.push(paint);
    await new Promise((done) => request(done));
    return () => {
      window.requestAnimationFrame = request;
      for (const paint of held) request(paint);
    };
  });
  await editProject(page, [{ type: "update", list: "code", id: "code0", values: { text: "// one\n// two more\n\n" } }]);
  await expect(main.getByText("4 lines")).toBeVisible();
  expect(await shownText(main)).not.toContain("more");

  await page.mouse.down();
  await page.mouse.up();
  await frames.evaluate((release) => release());
  await page.keyboard.type("-");
  await expectShown(page, "// one\n// t-wo more");
});

test("the script follows the designer and leads back to it, and loads only when shown", async ({
  page,
  account: _,
  baseURL,
}) => {
  const origins = new Set();
  page.context().on("request", (request) => origins.add(new URL(request.url()).origin));
  await openProjectWith(page, PROJECT, { view: "shortcuts" });
  await page.waitForLoadState("load");
  await expect(page.getByRole("region", { name: "Problems" })).toContainText("Ready to build");
  const hasMonaco = () => page.evaluate(() => "MonacoEnvironment" in self);
  expect(await hasMonaco()).toBe(false);

  const script = page.getByRole("complementary", { name: "Script" });
  const marked = () =>
    script.evaluate((panel) => {
      const tops = [...panel.querySelectorAll(".script-mark")].map((mark) => mark.parentElement.offsetTop);
      const lines = [...panel.querySelectorAll(".view-line")].filter((line) => tops.includes(line.offsetTop));
      return lines.map((line) => line.textContent).join("");
    });
  await page.getByRole("button", { name: "Script beside the designer" }).click();
  await expect.poll(marked).toContain("{autoprograms}");
  await field(page, "Arguments").fill("--home");
  await expect.poll(marked).toContain("--home");

  await clickWord(script, "amber");
  await expect(field(page, "Data")).toHaveValue("amber");
  await expect.poll(marked).toContain("Colour");
  expect(await marked()).not.toContain("--home");

  await expect(script.locator(".view-lines")).toHaveCSS("font-family", /^"?Geist ?Mono/);

  await clickWord(script, "Whether");
  await expectShown(page, "function IsPro");
  expect([await hasMonaco(), [...origins]]).toEqual([true, [baseURL]]);
});
