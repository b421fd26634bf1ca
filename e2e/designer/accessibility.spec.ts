import { LIST_NAMES } from "@/spec/kinds";
import { downloadBuild, pressBuild } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { openProjectWith } from "../support/project";
import { EVERYTHING, FILES } from "./everything";
import { axeOn, seriousFaults } from "./screen";

function overflowingParts() {
  const parts = [
    document.documentElement,
    ...document.querySelectorAll("body header, nav > div, main, main > :not(.sr-only), aside > div"),
  ];
  const tooWide = parts.filter((part) => part.scrollWidth > part.clientWidth + 4);
  const tooTall = [document.documentElement, ...document.querySelectorAll("nav[aria-label=Designer] > div")].filter(
    (part) => part.scrollHeight > part.clientHeight,
  );
  return [...tooWide, ...tooTall].map((part) => `overflow: ${part.cloneNode().outerHTML}`);
}

async function expectNoFaults(page, place) {
  expect.soft(await page.evaluate(overflowingParts), place).toEqual([]);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveClass(new RegExp(colorScheme));
    const axe = axeOn(page);
    // Only colours differ between the two.
    const faults = await seriousFaults(colorScheme === "dark" ? axe.withRules("color-contrast") : axe);
    expect.soft(faults, `${place}, ${colorScheme}`).toEqual([]);
  }
}

test.use({ viewport: { width: 1280, height: 720 } });

test("no view has a serious accessibility fault or overflows, in light or dark", async ({
  page,
  account: _account,
}) => {
  test.slow();
  expect(Object.keys(EVERYTHING).sort()).toEqual(LIST_NAMES.toSorted());
  await openProjectWith(page, EVERYTHING, { files: FILES });
  await pressBuild(page);
  await downloadBuild(page);
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await page.getByRole("button", { name: "Release as latest" }).click();
  await expect(page.getByRole("link", { name: "Latest page" })).toBeVisible();
  await expectNoFaults(page, "Sharing a build");
  await page.getByRole("button", { name: "Close", exact: true }).click();

  const links = await page.getByRole("navigation", { name: "Designer" }).getByRole("link").all();
  expect(links.length).toBeGreaterThan(10);
  for (const link of links) {
    await link.click();
    await expect(link).toHaveAttribute("aria-current", "page");
    await expect(page.getByRole("main").getByRole("heading", { level: 1 })).toBeAttached();
    await expectNoFaults(page, await link.locator("span").first().innerText());
  }

  await page.keyboard.press("Control+i");
  const forward = page.getByRole("region", { name: "Setup" }).getByRole("button", { name: /^(Next|Install|Finish)$/ });
  for (const [title, isChecked] of [
    ["Welcome"],
    ["Destination"],
    ["Server", true],
    ["Components", true],
    ["Tasks"],
    ["Ready"],
    ["Completing"],
  ]) {
    await expect(page.getByRole("region", { name: "Setup" })).toContainText(title);
    if (isChecked) await expectNoFaults(page, `Try it: ${title}`);
    await forward.click();
  }
  await expect(page.getByRole("region", { name: "What Setup would do" })).toBeVisible();
  await expectNoFaults(page, "Try it: the outcome");

  await page.keyboard.press("Control+j");
  await expectNoFaults(page, "The problems");
  for (const keys of ["Control+k", "?"]) {
    await page.keyboard.press(keys);
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectNoFaults(page, `The dialog of ${keys}`);
    await page.keyboard.press("Escape");
  }
});
