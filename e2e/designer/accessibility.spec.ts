import AxeBuilder from "@axe-core/playwright";
import { LIST_NAMES } from "@/spec/kinds";
import { downloadBuild, pressBuild } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { openProjectWith } from "../support/project";

const chosen = { type: "component", not: false, component: "help" };

const EVERYTHING = {
  code: [{ text: "procedure InitializeWizard;\nbegin\n  Log('Hello');\nend;" }],
  variables: [{ id: "edition", name: "Edition", type: "text", value: "Home" }],
  configurations: [
    { name: "Release" },
    { name: "Test", suffix: "-test", values: [{ id: "row", type: "value", variable: "edition", value: "Trial" }] },
  ],
  languages: [{ name: "english" }, { name: "german" }],
  messages: [{ name: "WelcomeLabel1", language: "english", text: "Welcome" }],
  translations: [{ of: "pages/server/title", language: "german", text: "Dienst", original: "Server" }],
  requirements: [
    { condition: { type: "configuration", not: false, configuration: "configurations0" }, message: "Not for testing." },
  ],
  standardPages: [{ id: "welcome", shown: true }],
  pages: [{ id: "server", title: "Server", description: "Where Tool connects." }],
  controls: [{ type: "text", page: "server", caption: "Host", name: "Host", value: "localhost", height: 40 }],
  setupTypes: [
    { id: "full", label: "Full" },
    { label: "Custom", custom: true },
  ],
  components: [
    { id: "help", label: "Help", types: ["full"] },
    { label: "Samples", parent: "help", types: ["full"] },
  ],
  tasks: [{ label: "Start with Windows", component: "help" }],
  folders: [{ path: "{app}\\logs" }],
  files: [{}, { source: "docs", destination: "{app}\\docs", component: "help" }],
  shortcuts: [{}],
  ini: [{ file: "{app}\\tool.ini", section: "Server", key: "Host", value: "{var:Host}" }],
  registry: [{ name: "Edition", data: "{var:Edition}", condition: chosen }],
  run: [{}],
  directives: [{ name: "AppComments", value: "A tool" }],
  scriptTexts: [{ text: "#define Answer 42" }],
  recipes: [{ type: "addToPath" }],
  deletions: [{ path: "{app}\\old.dll" }],
};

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
    // Toasts fade, and half-faded text would be measured.
    const axe = new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ["violations"] })
      .exclude("[data-sonner-toaster]");
    // Only colours differ between the two.
    const { violations } = await (colorScheme === "dark" ? axe.withRules("color-contrast") : axe).analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        `${place}, ${colorScheme}`,
      )
      .toEqual([]);
  }
}

test.use({ viewport: { width: 1280, height: 720 } });

test("no view has a serious accessibility fault or overflows, in light or dark", async ({
  page,
  account: _account,
}) => {
  test.slow();
  expect(Object.keys(EVERYTHING).sort()).toEqual(LIST_NAMES.toSorted());
  await openProjectWith(page, EVERYTHING, { files: { "docs/manual.txt": "Manual" } });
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
