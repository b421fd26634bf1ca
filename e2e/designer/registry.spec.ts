import { choose, field, fillFields } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { dragTo, openProjectWith, storedSpec } from "../support/project";
import { rowIn } from "./screen";

const registry = [
  { name: "Home", data: "{app}" },
  { name: "Port", type: "dword", data: "8080", view: "32" },
  { key: "Software\\Acme\\Tool\\Plugins\\Zip", name: "Level", data: "9" },
  { key: "Software\\Acme\\Other", name: "Note", data: "needle" },
];

const stored = (page) =>
  expect.poll(async () =>
    (await storedSpec(page)).registry.map(({ key, name }) => `${key.replace("Software\\Acme\\", "")}:${name}`),
  );

test("keys and values are dragged, pasted and renamed, each in one step", async ({ page, account: _account }) => {
  await openProjectWith(page, { registry }, { view: "registry" });
  await dragTo(rowIn(page, "Values", "Home"), rowIn(page, "Keys", "Other"), { holding: "Control" });
  await rowIn(page, "Keys", "Tool").click();
  await page.keyboard.press("ArrowRight");
  await dragTo(rowIn(page, "Keys", "Plugins"), rowIn(page, "Keys", "Other"));
  await expect(field(page, "Address")).toHaveValue("HKEY_AUTO\\Software\\Acme\\Other\\Plugins");
  await stored(page).toEqual([":Home", ":Port", "Other\\Plugins\\Zip:Level", "Other:Note", "Other:Home"]);
  await page.keyboard.press("Control+z");

  await rowIn(page, "Keys", "Tool").click();
  await rowIn(page, "Values", "Port").click();
  await page.keyboard.press("Control+x");
  await rowIn(page, "Keys", "Other").click();
  await page.keyboard.press("Control+v");
  await rowIn(page, "Keys", "Other").click();
  await page.keyboard.press("F2");
  await field(page, "New name").fill("Common");
  await page.keyboard.press("Enter");
  await stored(page).toEqual([":Home", "Common:Port", "Tool\\Plugins\\Zip:Level", "Common:Note", "Common:Home"]);

  await field(page, "Search the registry entries").fill("NEEDLE");
  await expect(page.getByRole("tree", { name: "Values" }).getByRole("treeitem")).toHaveCount(1);
  await field(page, "Address").fill("hka\\software\\acme");
  await page.keyboard.press("Enter");
  await page.getByRole("switch", { name: "Remove it all on uninstall" }).click();
  await expect(page.getByRole("main")).toContainText("The publisher's other programs keep their settings in");
});

test("presets are dragged in, and each type has its editor", async ({ page, account: _account }) => {
  await openProjectWith(page, {}, { view: "registry" });
  await page.getByRole("button", { name: "Add value" }).click();
  await field(page, "New name").fill("Blob");
  await choose(page, "Type", "REG_DWORD");
  await fillFields(page, { Data: "255" });
  await page.getByRole("button", { name: "Hexadecimal" }).click();
  await expect(field(page, "Data")).toHaveValue("0x000000ff");
  await choose(page, "Type", "REG_BINARY");
  await fillFields(page, { Data: "00,41" });
  await field(page, "Bytes as text").press("End");
  await page.keyboard.type("BC");
  await expect(field(page, "Data")).toHaveValue("00 41 42 43");

  await dragTo(page.getByRole("button", { name: "File type" }), page.getByRole("tree", { name: "Keys" }));
  await page.getByLabel("Extension").fill("a b");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Enter one extension")).toBeVisible();
  await page.getByLabel("Extension").fill(".notes");
  await page.keyboard.press("Enter");
  await rowIn(page, "Keys", ".notes").click();
  await stored(page).toEqual(
    expect.arrayContaining(["Tool:Blob", "Software\\Classes\\.notes\\OpenWithProgids:Acme.Tool.notes"]),
  );
});
