import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import iconv from "iconv-lite";
import { writeZip } from "@/server/exchange/zip-tree";
import { regFile } from "@/spec/import/reg/testing";
import { dropOnto, expectSaved, openView } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { writeFolder } from "../support/folders";
import { storedSpec } from "../support/project";

test.use({ viewport: { width: 1280, height: 720 } });

const SETUP = String.raw`#define Name "Notes"
[Setup]
AppId={{8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13}}
AppName={#Name}
AppVersion=2.1
DefaultDirName={autopf}\{#Name}
`;

const OLD_SCRIPT = String.raw`${SETUP}MinVersion=0,5.01
[Files]
Source: "C:\build\out\notes.exe"; DestDir: "{app}"
Source: "C:\build\out\docs\*"; DestDir: "{app}\docs"; Flags: recursesubdirs
[Icons]
Name: "{autoprograms}\{#Name}"; Filename: "{app}\notes.exe"
[Code]
function InitializeSetup: Boolean;
begin
  Result := True;
end;
`;

const SPLIT_SCRIPT = {
  "setup.iss": `${SETUP}#include "parts\\files.iss"\n`,
  "parts/files.iss": '[Files]\nSource: "bin\\*"; DestDir: "{app}"\n',
  "bin/notes.exe": "program",
};

const KEY = "[HKEY_LOCAL_MACHINE\\Software\\Notes]";

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).include("[role=dialog]").analyze();
  expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
}

async function exportAs(page, label) {
  await page.getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: label }).click(),
  ]);
  const file = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(file);
  return file;
}

async function dropOnProjects(page, path) {
  await page.goto("/projects");
  await expect(page.getByRole("main").getByRole("listitem").first()).toBeVisible();
  await dropOnto(page, path);
}

test("an old script comes in alone, gets its files and a .reg file, and leaves again", async ({ page, account: _ }) => {
  const folder = writeFolder(test.info().outputPath("work"), {
    "notes.iss": OLD_SCRIPT,
    "broken.iss": `${SETUP}#if 1 +\n#endif`,
    "out/notes.exe": "program",
    "out/docs/guide.txt": "guide",
    "new.reg": regFile(`${KEY}\n"Large"=hex(b):01,00,00,00,00,00,20,00\n"Text"="<b>{app}</b>"`),
    "old.reg": iconv.encode(`REGEDIT4\n${KEY}\n"Title"="Мои заметки"`, "cp1251"),
    "broken.reg": regFile(`${KEY}\n"Fine"="yes"\n"Path"="C:\\Notes"`),
  });
  const dialog = page.getByRole("dialog");

  await page.goto("/projects");
  await expect(page.getByText("Drop your program's folder")).toBeVisible();
  await page.getByRole("button", { name: "Import" }).click();
  await expect(dialog).toContainText("Drop an Inno Setup script");
  await dropOnto(page, `${folder}/broken.iss`);
  await expect(dialog).toContainText("broken.iss, line 7");
  await expectAccessible(page);

  await dropOnto(page, `${folder}/notes.iss`);
  await expect(dialog).toContainText("3 of 3 entries became designer items");
  await expect(dialog.getByRole("list", { name: "Missing sources" })).toContainText("C:\\build\\out\\docs\\*");
  await expect(dialog.getByRole("list", { name: "What became what" })).toContainText(/\[Icons\].*Shortcut/);
  const fix = dialog.getByRole("button", { name: "Require Windows 7 SP1" });
  await expect(fix).toBeVisible();
  await expectAccessible(page);
  await fix.click();
  await expect(fix).toBeHidden();
  await dialog.getByRole("button", { name: "Add the files" }).click();

  const missing = page.getByRole("main").getByRole("list", { name: "Missing sources" });
  await expect(missing.getByRole("listitem")).toHaveCount(2);
  await dropOnto(page, `${folder}/out`);
  await expect(page.getByText("Added 2 files")).toBeVisible();
  await openView(page, "Files");
  await expect(missing).toBeHidden();

  await openView(page, "Registry");
  await dropOnto(page, `${folder}/broken.reg`);
  await expect(dialog).toContainText('Line 5: "\\N" is not an escape');
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "OK" }).click();
  await dropOnto(page, `${folder}/new.reg`);
  await expect(page.getByRole("tree", { name: "Values" })).toContainText("9007199254740993");
  await dropOnto(page, `${folder}/old.reg`);
  await expect(dialog).toContainText("Мои заметки");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Import" }).click();
  await expect(page.getByRole("tree", { name: "Values" })).toContainText("Мои заметки");
  await expectSaved(page);
  const spec = await storedSpec(page);
  expect(spec.registry.map(({ name, data }) => [name, data])).toEqual([
    ["Large", "9007199254740993"],
    ["Text", "<b>{{app}</b>"],
    ["Title", "Мои заметки"],
  ]);

  const [script, project] = [await exportAs(page, "Inno Setup script"), await exportAs(page, "Project folder")];
  expect(readFileSync(script, "latin1")).toMatch(/setup\.iss.*files\/docs\/guide\.txt/s);
  await dropOnProjects(page, project);
  await expect(page.getByRole("heading", { name: "Product", level: 1 })).toBeVisible();
  expect(await storedSpec(page)).toEqual(spec);
  await openView(page, "Files");
  await expect(page.getByRole("region", { name: "Your files" })).toContainText("2 files");
  expect(await (await page.request.get("/setupsmith.schema.json")).json()).toMatchObject({
    required: ["formatVersion"],
  });
});

test("a script comes in with its folder or a zip, and the author says which is the main one", async ({
  page,
  account: _,
}) => {
  const folder = writeFolder(test.info().outputPath("notes"), SPLIT_SCRIPT);
  const zip = test.info().outputPath("notes.zip");
  const files = Object.entries(SPLIT_SCRIPT).map(([path, text]) => ({
    path,
    bytes: Buffer.from(text),
    modified: 1e12,
  }));
  await writeZip({ files, folders: [] }, zip);
  const dialog = page.getByRole("dialog");

  for (const source of [folder, zip]) {
    await page.goto("/projects");
    await expect(page.getByText(source === zip ? "Notes" : "Drop your program's folder").first()).toBeVisible();
    await dropOnto(page, source);
    await expect(dialog.getByRole("radio", { name: "setup.iss" })).toBeChecked();
    if (source === folder) await expectAccessible(page);
    await dialog.getByRole("button", { name: "Import the script" }).click();
    await expect(dialog).toContainText("The project builds what the script builds.");
    await dialog.getByRole("button", { name: /\[Files\]/ }).click();
    await expect(page.getByRole("region", { name: "Your files" })).toContainText("1 file");
  }
});
