import { expect, type Locator, type Page } from "@playwright/test";
import { storedSpec } from "../support/project";

export function editor(page: Page): Locator {
  return page.getByRole("textbox", { name: "Code editor" });
}

/** Monaco draws blanks as no-break spaces, and keeps its lines in any order. */
export function shownText(within: Locator): Promise<string> {
  return within
    .locator(".view-lines")
    .first()
    .evaluate((lines) =>
      [...lines.querySelectorAll<HTMLElement>(".view-line")]
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent.replaceAll("\u00a0", " "))
        .join("\n"),
    );
}

export async function expectShown(page: Page, text: string): Promise<void> {
  await expect.poll(() => shownText(page.getByRole("main"))).toContain(text);
}

/** Moves the pointer to the middle of the first place where a word is drawn. */
export async function pointAt(within: Locator, word: string): Promise<void> {
  await expect(within.locator(".view-line", { hasText: word }).first()).toBeVisible();
  // In one go, as Monaco replaces a line's elements whenever it colours or marks it.
  const { x, y } = await within.evaluate((area, wanted) => {
    const line = [...area.querySelectorAll(".view-line")].find(({ textContent }) => textContent.includes(wanted));
    if (!line) throw new Error(`${wanted} is no longer shown.`);
    let offset = line.textContent.indexOf(wanted) + Math.floor(wanted.length / 2);
    const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    while (texts.nextNode() && offset >= (texts.currentNode as Text).length) {
      offset -= (texts.currentNode as Text).length;
    }
    const range = new Range();
    range.setStart(texts.currentNode, offset);
    const box = range.getBoundingClientRect();
    return { x: box.x + 1, y: box.y + box.height / 2 };
  }, word);
  await within.page().mouse.move(x, y, { steps: 2 });
}

export async function clickWord(within: Locator, word: string): Promise<void> {
  await pointAt(within, word);
  await within.page().mouse.down();
  await within.page().mouse.up();
}

export function suggestion(page: Page, label: string): Locator {
  return page
    .locator(".suggest-widget.visible .monaco-list-row")
    .filter({ has: page.getByText(label, { exact: true }) });
}

/** Types the start of a name, and takes the rest from the list. */
export async function complete(page: Page, typed: string, label: string): Promise<void> {
  await page.keyboard.type(typed);
  await expect(suggestion(page, label)).toHaveClass(/focused/);
  await page.keyboard.press("Tab");
}

export async function storedCode(page: Page): Promise<string[]> {
  return (await storedSpec(page)).code.map(({ text }) => text);
}
