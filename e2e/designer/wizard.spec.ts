import type { Locator, Page } from "@playwright/test";
import type { Changes } from "@/spec/testing";
import { expectSaved, field } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { dragTo, openProjectWith, storedSpec } from "../support/project";
import { expectAccessible } from "./screen";

test.use({ viewport: { width: 1280, height: 720 } });

const canvas = (page: Page) => page.getByRole("region", { name: "Canvas" });
const strip = (page: Page) => page.getByRole("list", { name: "Pages" });
const tile = (page: Page, name: string) => strip(page).getByRole("button", { name, exact: true });
const tool = (page: Page, name: string) =>
  page.getByRole("region", { name: "Palette" }).getByRole("button", { name, exact: true });
const box = (page: Page, name: string) => canvas(page).getByRole("button", { name: new RegExp(`: ${name}$`) });

async function saved(page: Page) {
  await expectSaved(page);
  return storedSpec(page);
}

/** Where a control is on its page, as the canvas shows it. */
function expectPlace(control: Locator, expected: Record<string, number>) {
  const place = () =>
    control.evaluate((at: HTMLElement) => ({
      x: at.offsetLeft,
      y: at.offsetTop,
      width: at.offsetWidth,
      height: at.offsetHeight,
    }));
  return expect.poll(place).toMatchObject(expected);
}

async function dragBy(source: Locator, x: number, y: number, { holding = "", during = async () => {} } = {}) {
  const { mouse, keyboard } = source.page();
  const from = await source.boundingBox();
  if (!from) throw new Error("There is nothing to drag.");
  const [startX, startY] = [from.x + from.width / 2, from.y + from.height / 2];
  await mouse.move(startX, startY);
  await mouse.down();
  if (holding) await keyboard.down(holding);
  await mouse.move(startX + x, startY + y, { steps: 3 });
  await during();
  await mouse.up();
  if (holding) await keyboard.up(holding);
}

const FORM: Changes = {
  pages: [
    { id: "one", title: "One" },
    { id: "two", title: "Two" },
  ],
  controls: [
    { id: "host", page: "one", type: "text", name: "Host", x: 40, y: 20, width: 120 },
    { id: "port", page: "one", type: "number", name: "Port", x: 300, y: 70, width: 80 },
    { id: "notes", page: "one", type: "multiline", name: "Notes", x: 100, y: 180, width: 100, height: 60 },
  ],
};

async function openForm(page: Page, changes = FORM) {
  await openProjectWith(page, changes, { view: "wizard" });
  await tile(page, "One").click();
}

test("pages are dragged in, reordered, switched and reworded", async ({ page, account: _ }) => {
  await openProjectWith(page, {}, { view: "wizard" });
  await dragTo(tool(page, "Server and port"), tile(page, "Install folder"), { at: { x: 0.9, y: 0.5 } });
  await expect(box(page, "Port")).toBeVisible();
  await dragTo(tool(page, "Blank page"), tile(page, "Install folder"), { at: { x: 0.1, y: 0.5 } });
  await expect(canvas(page)).toContainText("Drag a control here");
  await canvas(page).getByText("New page").click();
  await page.keyboard.type("R&D {x}\n");
  expect((await saved(page)).pages).toMatchObject([{ after: "folder" }, { title: "R&D {{x}", after: "infoBefore" }]);

  await dragTo(tile(page, "R&D {x}"), tile(page, "Server"), { at: { x: 0.9, y: 0.5 } });
  expect((await saved(page)).pages).toMatchObject([{ title: "Server" }, { after: "folder" }]);
  await tile(page, "R&D {x}").press("Alt+ArrowLeft");
  expect((await saved(page)).pages).toMatchObject([{ after: "folder" }, { title: "Server" }]);
  await tile(page, "Server").press("Delete");
  expect(await saved(page)).toMatchObject({ pages: [{ title: "R&D {{x}" }], controls: [] });

  await tile(page, "Welcome").click();
  await page.getByRole("button", { name: "Switch it on" }).click();
  await canvas(page).getByText("Welcome to the").click();
  await page.keyboard.type("Hello from [name]");
  await page.keyboard.press("Shift+Enter");
  await page.keyboard.type("and us\n");
  await expect(canvas(page).getByText("Hello from Tool")).toBeVisible();
  await tile(page, "Ready").click();
  await field(page, "Show this page").click();
  expect(await saved(page)).toMatchObject({
    standardPages: [
      { id: "welcome", shown: true },
      { id: "ready", shown: false },
    ],
    messages: [{ name: "WelcomeLabel1", text: "Hello from [name]\nand us" }],
  });
});

test("controls are dropped, moved, snapped and resized, each drag one step", async ({ page, account: _ }) => {
  await openForm(page);
  const [port, notes] = [box(page, "Port"), box(page, "Notes")];
  await dragBy(port, 2, 2);
  await expectPlace(port, { x: 300, y: 70 });
  await dragBy(port, -257, 30, { during: () => expect(canvas(page).locator("[data-guide=x]")).not.toHaveCount(0) });
  await expectPlace(port, { x: 40, y: 100 });
  await page.keyboard.press("Control+z");
  await expectPlace(port, { x: 300, y: 70 });
  await dragBy(port, -257, 30, { holding: "Control" });
  await expectPlace(port, { x: 43, y: 100 });
  await dragBy(port, 300, 20, { holding: "Shift" });
  await expectPlace(port, { x: 343, y: 100 });
  await dragBy(port, 30, 100, { during: () => page.keyboard.press("Escape") });
  await expectPlace(port, { x: 343, y: 100 });
  await dragBy(port, 0, 112, { holding: "Alt" });
  await expectPlace(box(page, "Port2"), { x: 343, y: 212 });
  await expect(canvas(page).locator("[data-handle]")).toHaveCount(2);

  await notes.click();
  await dragBy(canvas(page).locator("[data-handle=se]"), 30, 25);
  await expectPlace(notes, { x: 100, y: 180, width: 130, height: 85 });

  await dragTo(tool(page, "Password"), canvas(page).locator("[data-surface]"), { at: { x: 0.02, y: 0.25 } });
  await expect(canvas(page).getByRole("button", { pressed: true })).toHaveAccessibleName("Password");
  await box(page, "Password:").dblclick();
  await page.keyboard.type("Secret word\n");
  expect((await saved(page)).controls).toMatchObject([
    { name: "Host", x: 40, y: 20 },
    { name: "Port", x: 343, y: 100 },
    { name: "Notes", width: 130, height: 85 },
    { name: "Port2", y: 212 },
    { type: "label", caption: "Secret word", x: 0, page: "one" },
    { type: "password", x: 0, page: "one" },
  ]);
});

test("several controls are selected, arranged, copied and moved between pages", async ({ page, account: _ }) => {
  await openForm(page);
  const [host, port, notes] = [box(page, "Host"), box(page, "Port"), box(page, "Notes")];
  await dragBy(canvas(page).locator("[data-surface]"), 150, -140);
  await expect(canvas(page).getByRole("button", { pressed: true })).toHaveAccessibleName("Number: Port");
  await host.click({ modifiers: ["Shift"] });
  await notes.click({ modifiers: ["Shift"] });
  await page.getByRole("button", { name: "Space evenly down" }).click();
  await page.getByRole("toolbar", { name: "Selection" }).getByRole("button", { name: "Align" }).click();
  await page.getByRole("menuitem", { name: "Align left" }).click();
  await expectPlace(port, { x: 40, y: 100 });

  await notes.click({ modifiers: ["Shift"] });
  await page.keyboard.press("Control+c");
  await port.click();
  await tile(page, "Two").click();
  await page.keyboard.press("Control+v");
  await tile(page, "One").click();
  await notes.click();
  await page.keyboard.press("Control+x");
  await tile(page, "Two").click();
  await page.keyboard.press("Control+v");
  await box(page, "Host2").click();
  await page.keyboard.press("Delete");
  expect((await saved(page)).controls).toMatchObject([
    { id: "host", page: "one" },
    { id: "port", page: "one" },
    { id: "notes", page: "two", x: 40, y: 180 },
    { name: "Port2", page: "two", x: 40, y: 100 },
  ]);
});

test("the keyboard does it all, and problems lead to their control", async ({ page, account: _ }) => {
  const shownIf = { type: "silent", not: true } as const;
  await openForm(page, { ...FORM, controls: [{ id: "bad", page: "one", type: "text", name: "not a name", shownIf }] });
  await expect(box(page, "not a name")).toHaveAttribute("title", "Has a condition. Has an error.");
  await expect(tile(page, "One")).toHaveAttribute("title", /Has an error/);

  await tile(page, "One").press("ArrowRight");
  await tool(page, "Label").press("Enter");
  for (const key of ["Shift+ArrowRight", "ArrowDown", "Control+Shift+ArrowDown", "Control+ArrowLeft", "F2"]) {
    await page.keyboard.press(key);
  }
  await page.keyboard.type("Typed");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Enter");
  await expectPlace(box(page, "Type"), { x: 10, y: 1, width: 199, height: 24 });
  await page.keyboard.press("Control+d");
  await expect(box(page, "Type")).toHaveCount(2);

  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await page.keyboard.press(colorScheme === "light" ? "Shift" : "Escape");
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
    await expectAccessible(page);
  }
  await expect(canvas(page).locator("[data-client]")).toBeInViewport({ ratio: 1 });
  await expect(tool(page, "Separator")).toBeInViewport({ ratio: 1 });

  await page.getByRole("banner").getByRole("button", { name: "Build" }).click();
  await expect(box(page, "not a name")).toHaveAttribute("aria-pressed", "true");
  await expect(field(page, "Name")).toBeFocused();
});
