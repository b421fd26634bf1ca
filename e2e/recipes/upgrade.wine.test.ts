import { execFileSync } from "node:child_process";
import { utimesSync } from "node:fs";
import path from "node:path";
import { path7za } from "7zip-bin";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { writeFolder } from "../support/folders";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";
import { filesOn } from "./windows-files";

// One install for everyone goes through these tests in order.
const wine = await openWine();
afterAll(() => wine.close());
const { exists, read, write, list } = filesOn(wine);

const APP = "C:\\Tö'ol & 100% 工";
const MENU = "C:\\ProgramData\\Microsoft\\Windows\\Start Menu\\Programs";
const DATA = "C:\\users\\tester\\AppData\\Roaming\\Acme\\Tool";
const KEY = "HKLM\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\{8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13}_is1";

const given = (name) => ({ type: "switch", name });
const payloadOf = (content, ...names) => Object.fromEntries(names.map((name) => [`files/${name}`, content]));
const listed = async (name) => (await wine.readRegistry(KEY))[name]?.data;

function release(version, group, changes = {}) {
  const { components = [], files = [], shortcuts = [], ...others } = changes;
  return specWith({
    product: { version, architecture: "x64" },
    install: { scope: "machine", folder: APP },
    standardPages: [{ id: "startMenu", shown: true, group }],
    components: [...["core", "help", "extra"].map((id) => ({ id, name: id, label: id })), ...components],
    tasks: ["one", "two"].map((id) => ({ id, name: id, label: id })),
    files: [
      {},
      { source: "help", destination: "{app}\\help", component: "help", overwrite: "version" },
      { source: "extra.txt", component: "extra" },
      { source: "once.txt", overwrite: "never" },
      { source: "first.txt", condition: given("First") },
      { origin: "beside", besidePath: "licence.key", besideFolder: "C:\\Keys" },
      ...files,
    ],
    shortcuts: [{ name: "Tool" }, { name: "Help", component: "help" }, ...shortcuts],
    ...others,
  });
}

const COMMON = ["tool.exe", "help/a.txt", "extra.txt", "once.txt", "first.txt", "settings.ini", "sub/lib 工.dll"];
// Enough for the uninstaller's log to span several blocks.
const MANY = Array.from({ length: 40 }, (_, index) => `old/deep/${index} 工.dll`);

// Its file is dated in whole seconds, like those that Setup dates itself.
const packed = writeFolder(path.join(wine.scratch, "packed"), { "map.txt": "map" });
utimesSync(path.join(packed, "map.txt"), 1e9, 1e9);
execFileSync(path7za, ["a", "../maps.7z", "."], { cwd: packed });
const unpackOnce = {
  type: "unpackArchive",
  origin: "path",
  path: wine.windowsPath(path.join(wine.scratch, "maps.7z")),
  folder: "{app}\\maps",
  condition: given("First"),
};

const first = await buildSpec(
  wine.scratch,
  release("1.9", "Old Tool", { shortcuts: [{ name: "Gone 工", location: "desktop" }], recipes: [unpackOnce] }),
  payloadOf("old", ...COMMON, ...MANY, "edited.txt", "spared/x.dll", "plugins/p.dll", "void/v.dll"),
);
const second = await buildSpec(
  wine.scratch,
  release("1.10", "New Tool", {
    components: [{ id: "fresh", name: "fresh", label: "fresh" }],
    files: [
      { source: "fresh.txt", component: "fresh" },
      { origin: "beside", besidePath: "absent.bin", ifMissing: "report", condition: given("Break") },
    ],
    folders: [{ path: "{app}\\plugins" }],
    ini: [{ file: "{app}\\settings.ini", section: "App", key: "Version", value: "1.10" }],
    recipes: [
      { type: "checkVersion", same: "ask", silently: "install", unknown: "ask" },
      { type: "removeDropped", keep: "\\spared" },
      unpackOnce,
      { type: "keepSettings", paths: "{app}\\*.ini" },
      { type: "keepChoices", condition: given("Same") },
      { type: "leaveGroup", oldName: "Old Tool" },
      { type: "backUp", folder: "C:\\Backups" },
      { type: "userData", paths: "{userappdata}\\Acme\\Tool" },
      { type: "addToPath" },
    ],
  }),
  payloadOf("new", ...COMMON, "fresh.txt", "void/"),
);

test("an upgrade that fails has removed nothing, and leaves the settings", async () => {
  write("C:\\Keys\\licence.key", "key");
  const installed = await wine.install(first, ["/First", "/COMPONENTS=core,help", "/TASKS=one"]);
  expect(installed.exitCode).toBe(0);
  write(`${APP}\\settings.ini`, "[App]\r\nTheme=dark\r\n");
  write(`${APP}\\edited.txt`, "mine");
  write(`${APP}\\old\\mine.txt`, "mine");
  write(`${MENU}\\Old Tool\\Mine.lnk`, "mine");
  await wine.run("cmd", ["/c", "rmdir", "/s", "/q", "C:\\Keys"]);

  const before = list(APP);
  expect((await wine.install(second, ["/Break"])).exitCode).toBe(5);
  expect(list(APP)).toEqual(before);
  expect(read(`${APP}\\settings.ini`)).toContain("Theme=dark");
});

test("an upgrade keeps the choices and settings, backs up, and removes just what was dropped", async () => {
  const others = ["/Same", "/DIR=C:\\Elsewhere", "/COMPONENTS=extra,fresh", "/TASKS=two"];
  const { exitCode, log } = await wine.install(second, others);
  expect([exitCode, log]).toEqual([0, expect.stringContaining("An older version of Tool is installed: 1.9.")]);
  expect(await listed("Inno Setup: Selected Components")).toBe("core,help");
  expect(await listed("Inno Setup: Selected Tasks")).toBe("one");
  expect(list(APP)).toEqual([
    ...["edited.txt", "first.txt", "help", "help/a.txt", "licence.key", "maps", "maps/map.txt", "old", "old/mine.txt"],
    ...["once.txt", "plugins", "settings.ini", "spared", "spared/x.dll", "sub", "sub/lib 工.dll", "tool.exe", "void"],
  ]);
  expect(read(`${APP}\\settings.ini`)).toBe("[App]\r\nTheme=dark\r\nVersion=1.10\r\n");
  expect(list(`${MENU}\\New Tool`)).toEqual(["Help.lnk", "Tool.lnk"]);
  expect(list(`${MENU}\\Old Tool`)).toEqual(["Mine.lnk"]);
  expect(list("C:\\users\\Public\\Desktop")).toEqual([]);
  expect(read("C:\\Backups\\Version 1.9\\sub\\lib 工.dll")).toBe("old");
  expect(list("C:\\Backups\\Version 1.9")).toEqual([
    ...["help", "help/a.txt", "licence.key", "settings.ini", "sub", "sub/lib 工.dll", "tool.exe"],
  ]);
});

test("an unticked component goes, and a version that cannot be read takes the silent default", async () => {
  await wine.run("reg", ["add", KEY, "/v", "DisplayVersion", "/d", "spring: edition", "/f"]);
  // A shortcut of a dropped name, which somebody has made since.
  write("C:\\users\\Public\\Desktop\\Gone 工.lnk", "mine");
  const { exitCode, log } = await wine.install(second, ["/COMPONENTS=core,extra"]);
  expect([exitCode, log]).toEqual([0, expect.stringContaining("cannot tell which version")]);
  expect(["help", "extra.txt", "tool.exe"].map((name) => exists(`${APP}\\${name}`))).toEqual([false, true, true]);
  expect(list(`${MENU}\\New Tool`)).toEqual(["Tool.lnk"]);
  expect(list("C:\\users\\Public\\Desktop")).toEqual(["Gone 工.lnk"]);
  expect(list("C:\\Backups")).toContain("Version spring_ edition");
});

test("a pre-release does not replace its release, and asking counts as no in a silent run", async () => {
  const build = (version) =>
    buildSpec(wine.scratch, specWith({ product: { version }, recipes: [{ type: "checkVersion", same: "ask" }] }), {}, [
      "inexact-file-version",
    ]);
  const older = await wine.install(await build("1.10.0-rc.1"));
  expect([older.exitCode, older.log]).toEqual([1, expect.stringContaining("Failed: A newer version of Tool")]);
  const same = await wine.install(await build("1.10.0"));
  expect([same.exitCode, same.log]).toEqual([1, expect.stringContaining("Failed: Version 1.10 of Tool is installed")]);
});

const patch = await buildSpec(
  wine.scratch,
  specWith({
    product: { version: "1.11", architecture: "x64" },
    install: { scope: "machine" },
    recipes: [
      { type: "patch", from: "1.10.0", upTo: "1.10" },
      { type: "userData", paths: "{userappdata}\\Acme\\Tool" },
    ],
  }),
  payloadOf("patched", "tool.exe"),
);

test("a patch installs only over its range, into the installed folder, and takes nothing back", async () => {
  await wine.run("reg", ["add", KEY, "/v", "DisplayVersion", "/d", "1.9", "/f"]);
  const outside = await wine.install(patch);
  expect([outside.exitCode, outside.log]).toEqual([1, expect.stringContaining("It needs: version 1.10.0 to 1.10.")]);

  await wine.run("reg", ["add", KEY, "/v", "DisplayVersion", "/d", "1.10", "/f"]);
  expect((await wine.install(patch, ["/DIR=C:\\Elsewhere"])).exitCode).toBe(0);
  expect([read(`${APP}\\tool.exe`), exists("C:\\Elsewhere")]).toEqual(["patched", false]);
  const environment = await wine.readRegistry("HKLM\\System\\CurrentControlSet\\Control\\Session Manager\\Environment");
  expect(JSON.stringify(environment)).toContain("100% 工");
});

test("a silent uninstall keeps people's data and removes the backups, and then there is nothing to patch", async () => {
  write(`${DATA}\\notes.txt`, "mine");
  expect((await wine.uninstall(APP)).exitCode).toBe(0);
  expect([read(`${DATA}\\notes.txt`), exists("C:\\Backups")]).toEqual(["mine", false]);
  expect(list(APP)).toEqual(["old", "old/mine.txt"]);

  const { exitCode, log } = await wine.install(patch);
  expect([exitCode, log]).toEqual([1, expect.stringContaining("Tool, which is not installed.")]);
});

test("people who chose no Start menu folder get none when it is renamed", async () => {
  const build = (group, recipes) => {
    const directives = [{ name: "AllowNoIcons", value: "yes" }];
    const standardPages = [{ id: "startMenu", shown: true, group }];
    return buildSpec(wine.scratch, specWith({ standardPages, directives, recipes }));
  };
  expect((await wine.install(await build("Before", []), ["/NOICONS"])).exitCode).toBe(0);
  expect((await wine.install(await build("After", [{ type: "leaveGroup", oldName: "Before" }]))).exitCode).toBe(0);
  expect(list(MENU).filter((name) => /^(Before|After|Tool)/.test(name))).toEqual([]);
});
