import { rmSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { buildSpec } from "../support/spec-installer";
import { shownText, startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import { openWine } from "../support/wine";
import { filesOn } from "./windows-files";

// One install for the current user goes through these tests in order.
const wine = await openWine();
afterAll(() => wine.close());
const { exists, read, write, list } = filesOn(wine);

const APP = "C:\\Tö'ol & 工";
const MENU = "C:\\users\\tester\\AppData\\Roaming\\Microsoft\\Windows\\Start Menu\\Programs";
const SETTINGS = "HKCU\\Software\\Acme\\Tool";
const LISTING = "Microsoft\\Windows\\CurrentVersion\\Uninstall";
const PRODUCT_CODE = "{11111111-2222-3333-4444-555555555555}";

// Its last step comes well after its process has returned, and would delete the new version's file.
const SLOW_UNINSTALLER = `
function InitializeUninstall: Boolean;
begin
  Result := not FileExists('C:\\refuse');
end;

procedure CurUninstallStepChanged(Step: TUninstallStep);
begin
  if Step <> usDone then Exit;
  Sleep(3000);
  DeleteFile(ExpandConstant('{app}\\tool.exe'));
  SaveStringToFile('C:\\ended', '', False);
end;`;

const common = {
  install: { scope: "user", folder: APP },
  components: ["core", "extra"].map((id) => ({ id, name: id, label: id })),
  shortcuts: [{ name: "Tool" }],
  registry: [
    { root: "HKCU", key: "Software\\Acme\\Tool", name: "Version", data: "{product:version}", onUninstall: "removeKey" },
  ],
};
const page = (group) => [{ id: "startMenu", shown: true, group }];
const given = (name) => ({ type: "switch", name });

const first = await buildSpec(
  wine.scratch,
  specWith({ ...common, standardPages: page("Old Tool"), code: [{ name: "Slow", text: SLOW_UNINSTALLER }] }),
  { "files/old.dll": "old", "files/config/user.json": "default" },
);
const second = await buildSpec(
  wine.scratch,
  specWith({
    ...common,
    product: { version: "2.0" },
    standardPages: page("New Tool"),
    code: [WIZARD_PROBE],
    recipes: [
      { type: "removeProduct", name: "Chatty", condition: given("Chatty") },
      { type: "removePrevious" },
      { type: "keepSettings", paths: "{app}\\config", keys: SETTINGS },
      { type: "keepChoices", pages: "show" },
      { type: "leaveGroup", oldName: "Old Tool" },
      { type: "removeProduct", findBy: "code", code: PRODUCT_CODE.slice(1, -1) },
      { type: "removeProduct", name: "Legacy 工 *", publisher: "Acme", arguments: "/S /TO={app}" },
      { type: "removeProduct", name: "Native" },
      { type: "removeProduct", name: "Orphan" },
      { type: "removeProduct", name: "Absent" },
      { type: "removeProduct", findBy: "upgradeCode", code: "aaaaaaaa-bbbb-cccc-dddd-eeeeeeeeeeee" },
      {
        type: "userData",
        paths: "{app}\\config\n{userappdata}\\Acme\\Tool\n{%NO_SUCH_VARIABLE}\\Other",
        keys: SETTINGS,
      },
    ],
  }),
  { "files/config/user.json": "new default" },
);

/** Lists products whose uninstallers are batch files. Each notes its arguments, unlists itself and ends with a code. */
async function listProducts(products) {
  const quoted = (text) => JSON.stringify(text);
  const lines = products.flatMap(({ key, values, script, exitCode = 0 }) => {
    const unlist = `reg delete "${key.replace("Wow6432Node\\", "")}" /f /reg:${key.includes("Wow6432") ? 32 : 64}`;
    if (script) write(script, `@echo %*>"%~dp0called"\r\n@${unlist}\r\n@exit ${exitCode}\r\n`);
    return [`[${key}]`, ...Object.entries(values).map(([name, data]) => `${quoted(name)}=${quoted(data)}`)];
  });
  const related = "HKEY_LOCAL_MACHINE\\Software\\Microsoft\\Windows\\CurrentVersion\\Installer\\UpgradeCodes";
  lines.push(`[${related}\\AAAAAAAABBBBCCCCDDDDEEEEEEEEEEEE]`, `"${"9".repeat(32)}"=""`);
  write(
    "C:\\products.reg",
    Buffer.from(`\uFEFFWindows Registry Editor Version 5.00\r\n\r\n${lines.join("\r\n")}\r\n`, "utf16le"),
  );
  expect((await wine.run("reg", ["import", "C:\\products.reg"])).exitCode).toBe(0);
}

test("the wizard shows the earlier choices locked, and cancelling it leaves the old version", async () => {
  write(`${APP}\\unins000.dat`, "another product's");
  expect((await wine.install(first, ["/COMPONENTS=core", "/GROUP=My own"])).exitCode).toBe(0);
  expect(exists(`${APP}\\unins001.exe`)).toBe(true);
  const before = list(APP);

  const wizard = await startWizard(wine, second);
  const { controls } = await wizard.waitForPage("Select Components");
  expect(controls.filter(({ kind }) => kind === "list").map(({ enabled }) => enabled)).toEqual([false]);
  await wizard.next("Select Start Menu Folder");
  expect((await wizard.state()).controls.map(shownText)).toContain("My own");
  await wizard.next("Ready to Install");
  await wizard.click("Cancel");
  await wizard.waitFor(({ message }) => message);
  await wizard.press("alt+y");
  expect((await wizard.exit()).exitCode).toBe(2);
  expect(list(APP)).toEqual(before);
});

test("a removal that fails, or would wait for an answer, stops Setup before it copies", async () => {
  const machine = `HKEY_LOCAL_MACHINE\\Software\\${LISTING}`;
  await listProducts([
    {
      key: `${machine}\\${PRODUCT_CODE}`,
      values: { UninstallString: `"C:\\Msi stand-in\\MsiExec.cmd" /I${PRODUCT_CODE}` },
      script: "C:\\Msi stand-in\\MsiExec.cmd",
      exitCode: 3010,
    },
    {
      key: `HKEY_LOCAL_MACHINE\\Software\\Wow6432Node\\${LISTING}\\Legacy`,
      values: { DisplayName: "Legacy 工 3", Publisher: "ACME", UninstallString: "C:\\Legacy Tool\\remove it.cmd /all" },
      script: "C:\\Legacy Tool\\remove it.cmd",
    },
    {
      key: `${machine}\\Theirs`,
      values: { DisplayName: "Legacy 工 4", Publisher: "Others", UninstallString: "C:\\Theirs\\remove.cmd" },
      script: "C:\\Theirs\\remove.cmd",
    },
    {
      key: `${machine}\\Native`,
      values: { DisplayName: "Native", QuietUninstallString: '"%ProgramFiles%\\Native\\remove.cmd" /quiet' },
      script: "C:\\Program Files\\Native\\remove.cmd",
    },
    { key: `${machine}\\Orphan`, values: { DisplayName: "Orphan", UninstallString: '"C:\\Gone\\remove.exe"' } },
    { key: `${machine}\\Chatty`, values: { DisplayName: "Chatty", UninstallString: "C:\\Theirs\\remove.cmd" } },
  ]);
  const chatty = await wine.install(second, ["/Chatty"]);
  expect([chatty.exitCode, chatty.log]).toEqual([3, expect.stringContaining("cannot remove Chatty without asking")]);

  write("C:\\refuse", "");
  const { exitCode, log } = await wine.install(second);
  expect([exitCode, log]).toEqual([
    3,
    expect.stringContaining("could not remove Tool: its uninstaller ended with exit code 1."),
  ]);
  expect(exists(`${APP}\\old.dll`)).toBe(true);
  rmSync(wine.hostPath("C:\\refuse"));
});

test("the old version and other products go first, and the settings come back", async () => {
  write(`${APP}\\config\\user.json`, "mine");
  await wine.run("reg", ["add", `${SETTINGS}\\View`, "/v", "Zoom", "/t", "REG_DWORD", "/d", "3", "/f"]);
  const { exitCode, log } = await wine.install(second, ["/RESTARTEXITCODE=42"]);
  expect([exitCode, exists("C:\\ended")]).toEqual([42, true]);
  expect(list(APP)).toEqual(["config", "config/user.json", "tool.exe"]);
  expect(read(`${APP}\\config\\user.json`)).toBe("mine");
  expect([...(await wine.readRegistryTree(SETTINGS)).values()]).toEqual([
    { Version: { type: "string", data: "2.0" } },
    { Zoom: { type: "dword", data: 3 } },
  ]);
  expect(list(`${MENU}\\My own`)).toEqual(["Tool.lnk"]);

  expect(read("C:\\Msi stand-in\\called").trim()).toBe(`/X${PRODUCT_CODE} /qn /norestart`);
  expect(read("C:\\Legacy Tool\\called")).toMatch(/^\/all \/S \/TO="C:\\T.*ol & .*"/);
  expect(read("C:\\Program Files\\Native\\called").trim()).toBe("/quiet");
  expect(exists("C:\\Theirs\\called")).toBe(false);
  expect(log).toContain("Orphan is listed, but its uninstaller is gone.");
  expect(log).toContain("{99999999-9999-9999-9999-999999999999} is not installed.");
});

test("told to, a silent uninstall deletes the data, but no path with a part missing", async () => {
  write(`${APP}\\config\\more\\cache.bin`, "");
  write("C:\\users\\tester\\AppData\\Roaming\\Acme\\Tool\\notes.txt", "");
  write("C:\\Other\\theirs.txt", "");
  expect((await wine.uninstall(`${APP}\\unins001.exe`, ["/DELETEDATA"])).exitCode).toBe(0);
  expect([list(APP), exists("C:\\users\\tester\\AppData\\Roaming\\Acme"), exists("C:\\Other")]).toEqual([
    [],
    false,
    true,
  ]);
  const keys = [...(await wine.readRegistryTree("HKCU\\Software")).keys()];
  expect(keys.filter((key) => /Settings of|Acme\\Tool/i.test(key))).toEqual([]);
});
