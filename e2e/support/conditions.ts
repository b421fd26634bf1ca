import { expect, type Locator } from "@playwright/test";

/**
 * A test by its name in the menu, or a field's or variable's own name. `set` gives its boxes by label, in order: the
 * text to type, the option to pick, or whether to tick.
 */
export type TestClicks = { test: string; not?: boolean; set?: Record<string, string | boolean> };

export type GroupClicks = { match: "All" | "Any" | "None" | "Not all"; of: ConditionClicks[] };

export type ConditionClicks = TestClicks | GroupClicks;

async function setBox(box: Locator, value: string | boolean): Promise<void> {
  if (typeof value === "boolean") return box.setChecked(value);
  if (await box.evaluate((element) => element.matches("input"))) return box.fill(value);
  await box.click();
  await box.page().getByRole("option", { name: value, exact: true }).click();
}

async function fillGroup(group: Locator, { match, of }: GroupClicks): Promise<void> {
  const page = group.page();
  const newest = group.locator(":scope > div > fieldset").last();
  for (const part of of) {
    if ("match" in part) {
      await group.getByRole("button", { name: "Add a group" }).last().click();
      await fillGroup(newest, part);
      continue;
    }
    await group.getByRole("button", { name: "Add a test" }).last().click();
    const menu = page.getByRole("listbox", { name: "Tests" });
    await menu
      .getByRole("option")
      .filter({ has: page.locator(`span:first-child:text-is("${part.test}")`) })
      .click();
    await expect(newest.locator(":focus")).toBeAttached();
    for (const [label, value] of Object.entries(part.set ?? {})) {
      await setBox(newest.getByLabel(label, { exact: true }), value);
    }
    if (part.not) await newest.getByRole("button", { name: "Not", exact: true }).click();
  }
  await setBox(group.getByLabel("How many must be true").first(), match);
}

/** Opens the builder of a condition field, such as `field(page, "Only if")`, and adds to what is there. */
export async function buildCondition(control: Locator, clicks: ConditionClicks): Promise<void> {
  const page = control.page();
  await control.click();
  const root = page.getByRole("group", { name: "Condition", exact: true });
  await fillGroup(root, "match" in clicks ? clicks : { match: "All", of: [clicks] });
  await page.getByRole("button", { name: "Done" }).click();
  await expect(control).toBeFocused();
}
