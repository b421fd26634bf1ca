import AxeBuilder from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";

export function rowIn(page: Page, tree: string, name: string): Locator {
  return page.getByRole("tree", { name: tree }).getByRole("treeitem", { name, exact: true });
}

export function axeOn(page: Page): AxeBuilder {
  // Toasts fade, and half-faded text would be measured.
  return new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .exclude("[data-sonner-toaster]");
}

export async function seriousFaults(axe: AxeBuilder): Promise<string[]> {
  const { violations } = await axe.analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
}

/** For states that the walk through every view, in accessibility.spec.ts, does not reach. */
export async function expectAccessible(page: Page): Promise<void> {
  expect(await seriousFaults(axeOn(page))).toEqual([]);
}
