import { existsSync } from "node:fs";
import type { Page } from "@playwright/test";
import { createEntry } from "@/spec";
import { buildCondition } from "../support/conditions";
import { choose, downloadBuild, expectSaved, field, fillFields, openView, pressBuild } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { digestFolder } from "../support/folders";
import { dragTo, editProject, openProjectWith, storedSpec } from "../support/project";
import { startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import type { Wine } from "../support/wine";
import { rowIn } from "./screen";

const FILES = { "docs/manual.txt": "Manual", "samples/hello.txt": "Hello", "plugins/zip.dll": "Plug-in" };
const KEY = "HKEY_LOCAL_MACHINE\\Software\\WOW6432Node\\Acme\\Tool";
const SHORTCUT = "C:\\ProgramData\\Microsoft\\Windows\\Start Menu\\Programs\\Tool";

async function designPages(page: Page) {
  const tool = (name) => page.getByRole("region", { name: "Palette" }).getByRole("button", { name, exact: true });
  const tile = (name) => page.getByRole("list", { name: "Pages" }).getByRole("button", { name, exact: true });
  const canvas = page.getByRole("region", { name: "Canvas" });
  await dragTo(tool("Server and port"), tile("Install folder"), { at: { x: 0.9, y: 0.5 } });
  await dragTo(tool("Blank page"), tile("Server"), { at: { x: 0.9, y: 0.5 } });
  await fillFields(page, { Title: "Reports" });
  for (const [type, y, values] of [
    ["Check box", 0.05, { Name: "Report", Text: "Send reports" }],
    ["Text box", 0.4, { Name: "Mail", Default: "nobody" }],
  ] as const) {
    await dragTo(tool(type), canvas.locator("[data-surface]"), { at: { x: 0.05, y } });
    await fillFields(page, values);
    await page.getByText("Where it comes from").click();
    await fillFields(page, { "Command-line switch": values.Name });
  }
  await buildCondition(field(page, "Enable it only if"), { test: "Report" });
}

async function designEntries(page: Page) {
  await openView(page, "Components");
  for (const name of ["docs", "samples", "plugins"]) {
    await dragTo(rowIn(page, "Your files", name), page.getByRole("tree", { name: "Components" }), {
      at: { x: 0.5, y: 0.8 },
    });
  }
  await dragTo(rowIn(page, "Components", "Samples"), rowIn(page, "Components", "Docs"));

  await openView(page, "Registry");
  await dragTo(page.getByRole("button", { name: "Folder and version" }), page.getByRole("tree", { name: "Keys" }));
  for (const [name, data, type] of [
    ["Address", "https://{var:Server}/", "REG_SZ"],
    ["Port", "{var:Port}", "REG_DWORD"],
    ["Mail", "{var:Mail}", "REG_SZ"],
  ]) {
    await page.getByRole("button", { name: "Add value" }).click();
    await field(page, "New name").fill(name);
    await page.keyboard.press("Enter");
    await choose(page, "Type", type);
    await fillFields(page, { Data: data });
  }
  await buildCondition(field(page, "Only if"), { test: "Report" });

  await openView(page, "Shortcuts");
  await buildCondition(field(page, "Only if"), {
    match: "Any",
    of: [{ test: "Component", set: { Component: "Plugins" } }, { test: "First install or upgrade" }],
  });
}

/** What "Try it" lists, in the form of `onTheMachine`. */
async function listed(page: Page) {
  const lines = page.getByRole("region", { name: "What Setup would do" }).getByRole("button");
  await expect(lines.first()).toBeVisible();
  const texts = await lines.evaluateAll((all) =>
    all.map((line) => Array.from(line.querySelectorAll("[data-part]"), (part) => part.textContent).join(" | ")),
  );
  return texts.sort();
}

async function onTheMachine(wine: Wine, folder: string) {
  const files = Object.entries(digestFolder(wine.hostPath(folder))).filter(([, digest]) => digest !== "folder");
  const values = Object.entries((await wine.readRegistry(KEY)) ?? {});
  const hasShortcut = existsSync(wine.hostPath(`${SHORTCUT}.lnk`));
  return [
    ...files.map(([path]) => `${folder}\\${path.replaceAll("/", "\\")}`),
    ...values.map(([name, { data }]) => `${KEY} | ${name} | ${data}`),
    ...(hasShortcut ? [`${SHORTCUT} | ${wine.readShortcut(`${SHORTCUT}.lnk`).target}`] : []),
  ].sort();
}

test("an installer that is dragged together does what Try it said, silently and through its windows", async ({
  page,
  account: _,
  wine,
}) => {
  await openProjectWith(page, {}, { files: FILES, view: "wizard" });
  await designPages(page);
  await designEntries(page);
  await expectSaved(page);
  expect(await storedSpec(page)).toMatchObject({ code: [], pages: [{}, {}], components: { length: 3 } });

  await page.keyboard.press("ControlOrMeta+i");
  const setupWindow = page.getByRole("region", { name: "Setup" });
  const press = (name) => setupWindow.getByRole("button", { name, exact: true }).click();
  await setupWindow.getByRole("textbox").fill("C:\\Typed");
  await press("Next");
  await setupWindow.getByLabel("Server", { exact: true }).fill("db & co");
  await setupWindow.getByLabel("Port").fill("70000");
  await press("Next");
  const refusal = await page.getByRole("alertdialog").locator("p").innerText();
  await press("OK");
  await setupWindow.getByLabel("Port").fill("5432");
  await press("Next");
  await expect(setupWindow.getByLabel("Mail")).toBeDisabled();
  await setupWindow.getByText("Send reports").click();
  await setupWindow.getByLabel("Mail").fill("ops");
  await press("Next");
  await setupWindow.getByText("Plugins").click();
  // Nearly all of it is the uninstaller.
  await expect(setupWindow).toContainText("at least 3.4 MB");
  for (const name of ["Next", "Install", "Finish"]) await press(name);
  const typed = await listed(page);
  expect(typed).toEqual([
    "C:\\Typed\\docs\\manual.txt",
    "C:\\Typed\\samples\\hello.txt",
    "C:\\Typed\\tool.exe",
    `${KEY} | Address | https://db & co/`,
    `${KEY} | InstallPath | C:\\Typed`,
    `${KEY} | Mail | ops`,
    `${KEY} | Port | 5432`,
    `${KEY} | Version | 1.2`,
  ]);

  const switches = ["/DIR=C:\\Quiet", "/Server=example.com", "/port=443", "/Mail=unused", "/COMPONENTS=plugins"];
  await field(page, "Command line").fill(switches.join(" "));
  await field(page, "Install silently").click();
  await expect(page.getByRole("main")).toContainText("example.com");
  const silent = await listed(page);
  expect(silent).toEqual([
    `${SHORTCUT} | C:\\Quiet\\tool.exe`,
    "C:\\Quiet\\plugins\\zip.dll",
    "C:\\Quiet\\tool.exe",
    `${KEY} | Address | https://example.com/`,
    `${KEY} | InstallPath | C:\\Quiet`,
    `${KEY} | Port | 443`,
    `${KEY} | Version | 1.2`,
  ]);

  await pressBuild(page);
  expect((await wine.install(await downloadBuild(page), switches)).exitCode).toBe(0);
  expect(await onTheMachine(wine, "C:\\Quiet")).toEqual(silent);
  await wine.uninstall("C:\\Quiet");

  // The probe changes nothing. It tells the test what the wizard shows.
  await editProject(page, [{ type: "add", list: "code", entry: createEntry("code", WIZARD_PROBE) }]);
  await pressBuild(page);
  await expect(page.getByRole("heading", { name: /Build 2/ })).toBeVisible();
  const wizard = await startWizard(wine, await downloadBuild(page));
  const boxes = async () =>
    (await wizard.state()).controls.filter(({ kind }) => kind === "edit").sort((a, b) => a.x - b.x);
  await wizard.waitForPage("Select Destination Location");
  await wizard.fill((await boxes())[0], "C:\\Typed");
  await wizard.next("Server");
  const [server, port] = await boxes();
  await wizard.fill(server, "db & co");
  await wizard.fill(port, "70000");
  await wizard.next();
  expect(await wizard.dismissMessage()).toBe(refusal);
  await wizard.fill(port, "5432");
  await wizard.next("Reports");
  await wizard.click("Send reports");
  await wizard.waitFor(({ controls }) => controls.some(({ kind, enabled }) => kind === "edit" && enabled));
  await wizard.fill((await boxes())[0], "ops");
  await wizard.next("Select Components");
  const list = (await wizard.state()).controls.find(({ kind }) => kind === "list");
  await wizard.click({ x: list.x + 60, y: list.y + 2.5 * 16 });
  await wizard.next("Ready to Install");
  await wizard.next(/^Completing/);
  await wizard.next();
  expect((await wizard.exit()).exitCode).toBe(0);
  expect(await onTheMachine(wine, "C:\\Typed")).toEqual(typed);
});
