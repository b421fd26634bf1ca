import { emitScript } from "@/spec";
import { listingOf } from "@/spec/testing";
import { dropOnto } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { writeFolder } from "../support/folders";
import { dragTo, openProjectWith, storedSpec } from "../support/project";
import { expectAccessible, rowIn } from "./screen";

const files = { "tool.pdb": "symbols", "docs/manual.pdf": "manual", "data/settings.ini": "settings" };

async function fileLines(page) {
  const { text } = emitScript(await storedSpec(page), listingOf("tool.exe", ...Object.keys(files)));
  return text.match(/^(Source|Name: "\{app).*?(?=; Flags|$)/gm);
}

test("files are dragged to the PC's folders, and a new release keeps the rules", async ({ page, account: _ }) => {
  await openProjectWith(page, {}, { files, view: "files" });
  const [mine, onPc] = [(name) => rowIn(page, "Your files", name), (name) => rowIn(page, "On the PC", name)];

  await dragTo(mine("data"), onPc("Application data"));
  await expect(page.getByRole("tree", { name: "On the PC" })).toContainText(/Application data.*data.*Documents/);

  await page.getByRole("button", { name: "New folder" }).click();
  await expect(page.getByLabel("Folder name")).toBeFocused();
  await page.keyboard.type("help\n");
  await dragTo(onPc("docs"), onPc("help"));
  await expect(onPc("docs")).toHaveAttribute("aria-level", "3");

  await onPc("tool.pdb").click();
  await page.keyboard.press("Delete");
  await expect(onPc("tool.pdb")).toContainText("left out");
  await expect
    .poll(() => fileLines(page))
    .toEqual([
      String.raw`Name: "{app}\help"`,
      String.raw`Source: "files\*"; DestDir: "{app}"; Excludes: "\tool.pdb,\data,\docs"`,
      String.raw`Source: "files\data\*"; DestDir: "{autoappdata}\data"`,
      String.raw`Source: "files\docs\*"; DestDir: "{app}\help\docs"`,
    ]);
  await onPc("tool.exe").click();
  await expectAccessible(page);

  const next = { "tool.exe": "better", "docs/manual.pdf": "manual", "docs/new.txt": "new" };
  await dropOnto(page, writeFolder(test.info().outputPath("next"), next));
  const changes = page.getByRole("tree", { name: "Changes in this release" }).getByRole("treeitem");
  await expect(changes).toHaveText([
    "Rules that no longer match (1)",
    "data",
    "Added (1)",
    "docs/new.txt",
    "Changed (1)",
    "tool.exe",
    "Removed (2)",
    "data/settings.ini",
    "tool.pdb",
  ]);
  await changes.nth(1).click();
  await page.getByRole("complementary").getByRole("button", { name: "Delete" }).click();
  await expect(changes.first()).toHaveText("Added (1)");
});
