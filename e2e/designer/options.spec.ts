import { emitScript } from "@/spec";
import { listingOf } from "@/spec/testing";
import { expect, test } from "../support/fixtures";
import { dragTo, openProjectWith, storedSpec } from "../support/project";
import { rowIn } from "./screen";

const files = { "docs/manual.pdf": "x".repeat(2048), "plugins/a.dll": "x".repeat(4096) };

async function scriptOf(page) {
  return emitScript(await storedSpec(page), listingOf("tool.exe", ...Object.keys(files))).text.replaceAll("\r", "");
}

test("components are made, filled and nested by dragging", async ({ page, account: _ }) => {
  await openProjectWith(page, {}, { files, view: "components" });
  const [mine, part] = [(name) => rowIn(page, "Your files", name), (name) => rowIn(page, "Components", name)];

  await dragTo(mine("docs"), page.getByRole("tree", { name: "Components" }));
  await expect(part("Docs")).toContainText("2.0 KB");
  await page.getByRole("button", { name: "Add component" }).click();
  const text = page.getByLabel("Text", { exact: true });
  await expect(text).toBeFocused();
  await page.keyboard.type("Extras");
  await page.keyboard.press("Tab");
  await text.fill("More");
  await dragTo(mine("plugins"), part("More"));
  await dragTo(part("Docs"), part("More"));
  await expect(part("More")).toContainText("6.0 KB");

  await page.getByRole("button", { name: "Add setup type" }).click();
  await page.getByRole("button", { name: "Add setup type" }).click();
  await page.getByLabel("Docs: Compact installation").click();
  await page.getByLabel("Docs: Full installation").click();
  await expect(page.getByRole("button", { name: /^Full/ })).toContainText("4.0 KB");
  await expect
    .poll(() => scriptOf(page))
    .toContain(String.raw`[Components]
Name: "extras"; Description: "More"; Types: full compact; Flags: checkablealone
Name: "extras\docs"; Description: "Docs"; Types: compact

[Files]
Source: "files\*"; DestDir: "{app}"; Excludes: "\docs,\plugins"; Flags: ignoreversion recursesubdirs createallsubdirs sortfilesbyextension sortfilesbyname
Source: "files\docs\*"; DestDir: "{app}\docs"; Flags: ignoreversion recursesubdirs createallsubdirs sortfilesbyextension sortfilesbyname; Components: extras\docs
`);

  await mine("docs").click();
  await page.keyboard.press("ControlOrMeta+x");
  await part("Every install").click({ position: { x: 70, y: 15 } });
  await page.keyboard.press("ControlOrMeta+v");
  await expect.poll(async () => (await storedSpec(page)).files.map(({ source }) => source)).toEqual(["", "plugins"]);
});

test("tasks are ordered under headings, above the boxes of shortcuts", async ({ page, account: _ }) => {
  const tasks = [
    { label: "Text files", heading: "Open with Tool:" },
    { id: "logs-service", label: "Service" },
    { id: "logs", label: "Logs" },
  ];
  await openProjectWith(page, { tasks, shortcuts: [{ location: "desktop", offer: "unticked" }] }, { view: "tasks" });
  const row = (name) => rowIn(page, "Tasks", name);

  await dragTo(row("Logs"), row("Text files"), { at: { x: 0.5, y: 0.1 } });
  await page.getByLabel("Service: Ticked at first").click();
  await page.getByLabel("Desktop: Tool: Ticked at first").click();
  await expect
    .poll(() => scriptOf(page))
    .toContain(`[Tasks]
Name: "logs"; Description: "Logs"; GroupDescription: "Open with Tool:"
Name: "text_files"; Description: "Text files"; GroupDescription: "Open with Tool:"
Name: "service"; Description: "Service"; Flags: unchecked
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"; GroupDescription: "{cm:AdditionalIcons}"
`);

  await row("Service").click();
  await expect(page.getByRole("group", { name: "Needs" }).locator("label")).toHaveText(["Logs", "Text files"]);

  await row("Open with Tool:").click();
  await page.getByLabel("Text", { exact: true }).fill("Open these:");
  await page.keyboard.press("Enter");
  await expect(row("Open these:")).toBeVisible();
  await page.keyboard.press("Control+z");
  await expect(row("Open with Tool:")).toBeVisible();
});
