import type { Page } from "@playwright/test";

/** `find` leads the palette to the field, which is `input`. `caret` holds the keys that lead to where it types. */
export type TimedEdit = { view: string; find: string; input: string; caret?: string[]; text: string };

export const EDITS: TimedEdit[] = [
  {
    view: "registry",
    find: "Measured",
    input: "#field-registry-registry1-data",
    text: "-a-registry-value-typed-one-key-at-a-time",
  },
  {
    view: "files",
    find: "*.pdb",
    input: "#field-files-files0-excludes",
    text: ",a-pattern-that-is-typed-one-key-at-a-time",
  },
  {
    view: "product",
    find: "product publisher",
    input: "#field-product-publisher",
    text: "-a-publisher-name-typed-one-key-at-a-time",
  },
  {
    view: "code",
    find: "procedure Timed",
    input: ".monaco-editor textarea.inputarea",
    caret: ["Control+End", "ArrowUp", "End"],
    text: " WizardForm.Tag := WizardForm.Width + Random;",
  },
];

const OPENINGS = 3;
/** A quick typist's pace, and now and then a pause in which the project is saved. */
const KEY_MS = 80;
const PAUSE_MS = 450;

/** From asking for the page until the view is drawn. The browser has the scripts from an earlier visit. */
export async function timeOpening(page: Page, address: string): Promise<number[]> {
  const times: number[] = [];
  for (let round = 0; round <= OPENINGS; round++) {
    await page.goto(address, { waitUntil: "commit" });
    await page.waitForFunction(() => document.querySelector("main h1") !== null);
    times.push(await page.evaluate(() => new Promise<number>((done) => setTimeout(() => done(performance.now())))));
  }
  return times.slice(1);
}

/** For each key, from its press until the next frame is painted. That includes waiting for other work to end. */
export async function timeTyping(page: Page, { find, input, caret = ["End"], text }: TimedEdit): Promise<number[]> {
  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: "Search and commands" }).fill(find);
  await page.getByRole("group", { name: "In this project" }).getByRole("option").first().click();
  for (const keys of caret) await page.locator(input).press(keys);
  const recorded = await page.evaluateHandle(() => {
    const times: number[] = [];
    let pressed = 0;
    addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), true);
    addEventListener("input", () => {
      const start = pressed;
      // A message that is posted while a frame is made arrives once it is painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => times.push(performance.now() - start);
      requestAnimationFrame(() => port2.postMessage(null));
    });
    return times;
  });
  for (const [index, key] of [...text].entries()) {
    await page.keyboard.press(key);
    await page.waitForTimeout(index % 10 === 9 ? PAUSE_MS : KEY_MS);
  }
  await page.waitForFunction(([times, count]) => times.length === count, [recorded, text.length] as const);
  return recorded.jsonValue();
}
