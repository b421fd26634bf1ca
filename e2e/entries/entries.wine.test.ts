import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PRESETS, presetEntries } from "@/spec/registry/presets";
import { listingOf, specWith } from "@/spec/testing";
import { buildSpec } from "../support/spec-installer";
import type { Snapshot } from "../support/windows/snapshot";
import { type SeenControl, startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import { openWine } from "../support/wine";

const APP = "C:\\Tool";
const PROGRAMS = "C:\\ProgramData\\Microsoft\\Windows\\Start Menu\\Programs";
const DOCUMENTS = "C:\\users\\Public\\Documents";
const KEY_32 = "HKLM\\Software\\Wow6432Node\\Acme\\Tool";

const context = { spec: specWith(), payload: listingOf("tool.exe"), assets: [] };
const step = (word, values) => ({
  target: "{cmd}",
  arguments: `/c echo ${word}>>C:\\steps.txt`,
  wait: "exit",
  window: "hidden",
  ...values,
});
const spec = specWith({
  install: { folder: APP },
  code: [WIZARD_PROBE, { text: "function NeedRestart: Boolean;\nbegin\n  Result := WizardSilent;\nend;" }],
  variables: [
    { name: "Port", value: "80", switch: "Port", remember: true },
    { name: "Big", value: "18446744073709551614" },
    { name: "Mask", value: "4294967294" },
    { name: "Owner", value: "Zoë 工具" },
    { name: "Nothing" },
    { name: "Here", value: ".\\" },
    { name: "Drive", value: "C:\\" },
    { name: "Documents", value: "{commondocs}" },
    { name: "Data", value: "C:\\Data\\" },
  ],
  registry: [
    { name: "Text", data: '{app} "é工"', permissions: [{ id: "p", type: "grant", group: "users", access: "modify" }] },
    { name: "Expand", type: "expandsz", data: "%TEMP%\\x" },
    { name: "List", type: "multisz", data: "one\n{var:Port}" },
    { name: "Port", type: "dword", data: "{var:Port}" },
    { name: "Mask", type: "dword", data: "{var:Mask}" },
    { name: "Largest", type: "dword", data: "0xFFFFFFFF" },
    { name: "Exact", type: "qword", data: "9007199254740993" },
    { name: "Big", type: "qword", data: "{var:Big}" },
    { name: "Bytes", type: "binary", data: "00ff7b" },
    { name: "Theme", data: "light", onUpgrade: "keep" },
    { name: "Obsolete", action: "deleteValue" },
    { key: "Software\\Acme\\Tool\\Cache", action: "deleteKey" },
    { key: "Software\\Acme\\Tool\\Empty", type: "none" },
    { root: "HKLM", view: "64", name: "View", data: "64" },
    { root: "HKLM", view: "32", name: "View", data: "32" },
    { root: "HKCU", name: "Root", data: "HKCU", onUninstall: "removeKey" },
    { root: "HKCR", key: "Acme.Thing", data: "HKCR" },
    { root: "HKU", key: ".DEFAULT\\Software\\Acme", data: "HKU" },
    { root: "HKCC", key: "Software\\Acme", data: "HKCC" },
    ...PRESETS.filter(({ id }) => id === "file-type" || id === "sign-in").flatMap((preset) =>
      presetEntries(preset, context, "notes"),
    ),
  ],
  shortcuts: [
    { subfolder: "Acme", tooltip: "Does things", icon: "{sys}\\shell32.dll", iconIndex: 3, window: "maximized" },
    { subfolder: "Acme", target: "{uninstallexe}" },
    { location: "folder", name: "Help", target: "https://example.com/?a=1" },
  ],
  ini: [
    { file: "C:\\host.ini", key: "Language", value: "{language}" },
    { file: "C:\\host.ini", section: "Tool", key: "Id", value: "{product:appId}" },
    { file: "C:\\host.ini", section: "Tool", key: "Bare", value: "{product:bareAppId}" },
    { file: "C:\\host.ini", section: "Tool", key: "Port", value: "{var:Port}" },
    { file: "C:\\host.ini", section: "Tool", key: "Blank" },
    { file: "C:\\Linked\\tool.ini", key: "Mode", value: "fast" },
    { file: "{app}\\wide\\a.ini", key: "Owner", value: "{var:Owner}", encoding: "utf16" },
    { file: "{app}\\utf8.ini", key: "Owner", value: "{var:Owner}", encoding: "utf8" },
    { file: "{app}\\utf8.ini", key: "Theme", value: "light", onUpgrade: "keep" },
  ],
  deletions: [
    { path: "{app}\\*.old" },
    { path: "{app}\\plugins", what: "all", keep: "*.CFG\nmine\\keep" },
    { path: "{autoprograms}\\Old tool.lnk" },
    { path: "{app}\\full", what: "emptyFolder" },
    { path: "{app}\\{var:Nothing}", what: "all" },
    { path: "{app}\\full\\{var:Here}", what: "all" },
    { path: "{var:Nothing}\\*.txt" },
    { path: "{var:Drive}\\*.txt" },
    { path: "{var:Documents}", what: "all" },
    { path: "{var:Data}\\*.tmp" },
    { path: "{var:Data}", what: "all", keep: "*.save", moment: "uninstall" },
    { path: "{app}\\plugins", what: "all", moment: "uninstall" },
    { path: "{app}\\full", what: "all", moment: "uninstall" },
  ],
  run: [
    step("install", { moment: "install", status: "Setting up" }),
    step("loud", { moment: "install", silent: "skip" }),
    step("hidden", { offer: "none", silent: "run" }),
    step("unticked", { label: "Read the news" }),
    step("locked", { offer: "locked", silent: "run" }),
    step("ticked", { label: "Say hello & wave", ticked: false }),
    step("uninstall", { moment: "uninstall" }),
  ],
});

const wine = await openWine();
afterAll(() => wine.close());
const has = (file) => existsSync(wine.hostPath(file));
const read = (file, encoding = "utf8") => readFileSync(wine.hostPath(file), encoding);
const steps = () => read("C:\\steps.txt").trim().split(/\s+/);
function write(files) {
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(wine.hostPath(file)), { recursive: true });
    writeFileSync(wine.hostPath(file), text);
  }
}

let setup: string;
let before: Snapshot;
beforeAll(async () => {
  setup = await buildSpec(wine.scratch, spec, {}, ["per-user-root"]);
  write({ "C:\\host.ini": "[Settings]\r\nTheirs=1\r\n", "C:\\root.txt": "", [`${DOCUMENTS}\\letter.txt`]: "" });
  // Setup takes such a link for a junction, which must stay once the INI file in it is gone.
  mkdirSync(wine.hostPath("C:\\Moved"));
  symlinkSync(wine.hostPath("C:\\Moved"), wine.hostPath("C:\\Linked"));
  before = await wine.snapshot();
});

describe("a silent install that needs a restart", () => {
  beforeAll(async () => expect(await wine.install(setup, ["/Port=8080"])).toMatchObject({ exitCode: 0 }));

  test("writes every type of value", async () => {
    expect(await wine.readRegistry(KEY_32)).toEqual({
      Text: { type: "string", data: `${APP} "é工"` },
      Expand: { type: "expandsz", data: "%TEMP%\\x" },
      List: { type: "multisz", data: ["one", "8080"] },
      Port: { type: "dword", data: 8080 },
      Mask: { type: "dword", data: 4294967294 },
      Largest: { type: "dword", data: 4294967295 },
      Exact: { type: "qword", data: 9007199254740993n },
      Big: { type: "qword", data: 2n ** 64n - 2n },
      Bytes: { type: "binary", data: "00ff7b" },
      Theme: { type: "string", data: "light" },
      View: { type: "string", data: "32" },
    });
  });

  test.each([
    ["HKLM\\Software\\Acme\\Tool", "View", "64"],
    ["HKCU\\Software\\Acme\\Tool", "Root", "HKCU"],
    ["HKCR\\Acme.Thing", "", "HKCR"],
    ["HKU\\.DEFAULT\\Software\\Acme", "", "HKU"],
    ["HKCC\\Software\\Acme", "", "HKCC"],
    ["HKCR\\Acme.Tool.notes\\shell\\open\\command", "", `"${APP}\\tool.exe" "%1"`],
  ])("writes %s", async (key, name, data) => {
    expect(await wine.readRegistry(key)).toEqual({ [name]: { type: "string", data } });
  });

  test("makes shortcuts and links", () => {
    expect(wine.readShortcut(`${PROGRAMS}\\Acme\\Tool.lnk`)).toMatchObject({
      target: `${APP}\\tool.exe`,
      comment: "Does things",
      iconFile: expect.stringMatching(/shell32\.dll$/),
    });
    expect(wine.readShortcut(`${PROGRAMS}\\Acme\\Uninstall Tool.lnk`).target).toBe(`${APP}\\unins000.exe`);
    expect(read(`${APP}\\Help.url`)).toContain("URL=https://example.com/?a=1");
  });

  test("writes the language, the App ID and answers beside an INI file's other keys", () => {
    expect(read("C:\\host.ini").split("\r\n").filter(Boolean)).toEqual([
      "[Settings]",
      "Theirs=1",
      expect.stringMatching(/^Language=(default|en|english)$/),
      "[Tool]",
      "Id={8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13}",
      "Bare=8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13",
      "Port=8080",
      "Blank=",
    ]);
  });

  test("keeps every letter in Unicode INI files", () => {
    expect(read(`${APP}\\wide\\a.ini`, "utf16le")).toBe("\uFEFF[Settings]\r\nOwner=Zoë 工具\r\n");
    expect(read(`${APP}\\utf8.ini`)).toBe("[Settings]\r\nOwner=Zoë 工具\r\nTheme=light\r\n");
  });

  test("starts nothing after Finish", () => {
    expect(steps()).toEqual(["install"]);
  });
});

describe("an upgrade through the wizard", () => {
  let boxes: SeenControl;
  let log: string;
  beforeAll(async () => {
    const stale = ["a.old", "plugins\\a.dll", "plugins\\sub\\b.dll", "plugins\\gone\\c.dll"];
    const kept = ["plugins\\sub\\user.cfg", "plugins\\mine\\keep\\d.dll", "full\\e.txt"];
    write(Object.fromEntries([...stale, ...kept].map((file) => [`${APP}\\${file}`, "x"])));
    write({
      [`${PROGRAMS}\\Old tool.lnk`]: "",
      "C:\\Data\\a.tmp": "",
      "C:\\Data\\b.log": "",
      "C:\\Data\\game.save": "",
    });
    write({ [`${APP}\\utf8.ini`]: "[Settings]\r\nTheme=dünkel 暗\r\n", "C:\\steps.txt": "" });
    const edits = `REGEDIT4\r\n[${KEY_32.replace("HKLM", "HKEY_LOCAL_MACHINE")}]\r\n"Theme"="dark"\r\n"Obsolete"="1"\r\n`;
    const cache = `[${KEY_32.replace("HKLM", "HKEY_LOCAL_MACHINE")}\\Cache\\Deep]\r\n[HKEY_CURRENT_USER\\Software\\Acme\\Tool\\Recent]\r\n`;
    writeFileSync(path.join(wine.scratch, "edits.reg"), edits + cache);
    await wine.run("reg", ["import", "edits.reg"]);
    expect(await wine.readRegistry(KEY_32)).toHaveProperty("Obsolete");

    const wizard = await startWizard(wine, setup);
    await wizard.next(/Completing/);
    boxes = (await wizard.state()).controls.find(({ kind }) => kind === "list");
    for (const row of [0, 1, 2]) await wizard.click({ x: boxes.x + 40, y: boxes.y + 11 + row * 22 });
    await wizard.next();
    ({ log } = await wizard.exit());
  });

  test("runs hidden and locked steps in their order, and the others as ticked", () => {
    expect(boxes.text.trim().split("\n")).toEqual(["Read the news", "Launch Tool", "Say hello && wave"]);
    expect(steps()).toEqual(["install", "loud", "hidden", "locked", "ticked"]);
    expect(log.match(/Run as: \w+/g).slice(2)).toEqual(Array(3).fill("Run as: Original"));
  });

  test("deletes leftovers but for those to keep", () => {
    const left = readdirSync(wine.hostPath(`${APP}\\plugins`), { recursive: true }).sort();
    expect(left).toEqual(["mine", "mine/keep", "mine/keep/d.dll", "sub", "sub/user.cfg"]);
    expect([`${APP}\\a.old`, `${PROGRAMS}\\Old tool.lnk`, "C:\\Data\\a.tmp"].filter(has)).toEqual([]);
  });

  test("never deletes an empty path, a drive's files or a shared folder", () => {
    const spared = [`${APP}\\full\\e.txt`, "C:\\root.txt", `${DOCUMENTS}\\letter.txt`, "C:\\Data\\b.log"];
    expect(spared.filter(has)).toEqual(spared);
    expect(new Set(log.match(/Not deleting .*/g)).size).toBe(5);
  });

  test("keeps edited settings, and deletes the obsolete value and key", async () => {
    const [values, ...subkeys] = await wine.readRegistryTree(KEY_32);
    expect(values[1]).toMatchObject({ Theme: { data: "dark" } });
    expect(values[1]).not.toHaveProperty("Obsolete");
    expect(subkeys.map(([key]) => key.split("\\").at(-1))).toEqual(["Empty"]);
    expect(read(`${APP}\\utf8.ini`)).toBe("[Settings]\r\nTheme=dünkel 暗\r\nOwner=Zoë 工具\r\n");
  });
});

test("uninstalling runs its step once, and leaves only what was to be kept", async () => {
  write({ "C:\\steps.txt": "" });
  expect(await wine.uninstall(APP)).toMatchObject({ exitCode: 0 });
  expect(steps()).toEqual(["uninstall"]);
  expect(await wine.changesSince(before)).toEqual([
    "added C:\\Data",
    "added C:\\Data\\game.save",
    "added C:\\steps.txt",
  ]);
  expect(await wine.readRegistry("HKU\\.DEFAULT\\Software\\Acme")).toBeUndefined();
});
