import { existsSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { writeFolder } from "../support/folders";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const HOST = "C:\\Höst 工\\plugins";
const CHOICES = "Software\\Microsoft\\Windows\\Shell\\Associations\\UrlAssociations";

const COMMANDS = [
  ['"C:\\A b\\工\\s.exe" -k "C:\\x\\y"', "C:\\A b\\工"],
  ["C:\\A b\\s.exe /config C:\\x\\y.ini", "C:\\A b"],
  ["%SystemRoot%\\system32\\svchost.exe -k net", "C:\\windows\\system32"],
  ['"%ProgramFiles%\\100% A\\s.exe" "%1"', "C:\\Program Files\\100% A"],
  ["\\??\\C:\\A b\\d.sys", "C:\\A b"],
  ["\\SystemRoot\\System32\\drivers\\d.sys", "C:\\windows\\System32\\drivers"],
  ["System32\\drivers\\d.sys", "C:\\windows\\System32\\drivers"],
];

const find = (name, source, more = {}) => ({ type: "findValue", name, sources: [{ id: "one", ...source }], ...more });
const inJson = (file, place) => ({ type: "json", file: `C:\\data\\${file}`, path: place });
const inRegistry = (name) => ({ type: "commandLine", root: "HKCU", key: "Software\\Commands", name });
const bundled = (key) => ({ type: "bundledIni", file: "texts.ini", section: "Texts", key });
const stopping = { ifNotFound: "stop", condition: { type: "switch", name: "Need" } };

const recipes = [
  find("Host", { ...inJson("host.json", "apps/0/dir"), subfolder: "plugins" }, { isFolder: true, ifNotFound: "stop" }),
  ...COMMANDS.map((_, index) => find(`Folder${index}`, inRegistry(String(index)))),
  find("Absent", inRegistry("none"), { value: "fallback" }),
  find("Program", { ...inRegistry("0"), part: "program" }),
  find("Gated", inRegistry("0"), { value: "off", condition: { type: "switch", name: "Never" } }),
  find("Greeting", bundled("Greeting")),
  find("Unknown", bundled("Unknown"), { value: "usual" }),
  find("Ini", { type: "ini", file: "C:\\data\\wide.ini", section: "s", key: "k" }),
  find("Needed", inJson("bad.json", "a"), {
    ...stopping,
    message: "Install Host first.",
    sources: [inJson("none.json", "a"), inJson("bad.json", "a"), inJson("host.json", "b")].map((each, id) => ({
      ...each,
      id: `source${id}`,
    })),
  }),
];

// It goes down the browser's sources by taking each away.
const probe = `procedure Show(Name: String);
begin
  Log('Value ' + Name + '=' + SsValue_Get(Name));
end;

procedure ShowBrowserWithout(Root: Integer; Key: String);
begin
  RegDeleteKeyIncludingSubkeys(Root, Key);
  Log('Browser <' + SsValue_Get('Browser') + '>');
end;

procedure InitializeWizard;
begin
  ${recipes.map(({ name }) => `Show('${name}');`).join("\n  ")}
  ShowBrowserWithout(HKCU, 'Software\\None');
  ShowBrowserWithout(HKCU, '${CHOICES}\\https\\UserChoiceLatest');
  ShowBrowserWithout(HKCU, '${CHOICES}');
  RegDeleteKeyIncludingSubkeys(HKLM64, 'Software\\Classes\\http');
  RegDeleteKeyIncludingSubkeys(HKLM32, 'Software\\Classes\\http');
  ShowBrowserWithout(HKCU, 'Software\\Classes\\http');
end;

function NextButtonClick(CurPageID: Integer): Boolean;
begin
  if CurPageID = wpSelectDir then Log('Folder page: ' + WizardForm.DirEdit.Text);
  Result := True;
end;`;

const setup = await buildSpec(
  wine.scratch,
  specWith({
    recipes: [...recipes, find("Browser", { type: "browser" })],
    registry: [{ root: "HKLM", key: "Software\\Tool", name: "Service", data: "{var:Folder0}" }],
    code: [{ text: probe }],
  }),
  { "assets/texts.ini": '\uFEFF[Texts]\r\nGreeting = "Grüße 工"\r\n' },
);

function regFile(keys) {
  const lines = Object.entries(keys).flatMap(([key, values]) => [
    `[HKEY_CURRENT_USER\\${key}]`,
    ...Object.entries(values).map(([name, data]) => `${name ? `"${name}"` : "@"}=${JSON.stringify(data)}`),
  ]);
  return Buffer.from(`\uFEFFWindows Registry Editor Version 5.00\r\n\r\n${lines.join("\r\n")}\r\n`, "utf16le");
}

test("without the file that names its folder Setup stops, unless it is given one", async () => {
  const { exitCode, log } = await wine.install(setup);
  expect(exitCode).toBe(1);
  expect(log).toMatch(/Failed: Setup could not find Host on this PC\.\s+Setup could not find the file C:\\data\\host/);

  writeFolder(wine.hostPath("C:\\data"), { "host.json": "{}", "bad.json": '{\n"a": tru}' });
  const needed = await wine.install(setup, ["/DIR=C:\\Given", "/Need"]);
  expect(needed.exitCode).toBe(1);
  expect(needed.log).toMatch(
    /Failed: Install Host first\.\s+.* find the file \S+none.json\.\s+.*bad.json is not valid JSON.* line 2\.\s+.*host.json has no "b"/,
  );
  expect(existsSync(wine.hostPath("C:\\Given"))).toBe(false);
});

test("values are found before the first page, and one is the install folder", async () => {
  writeFolder(wine.hostPath("C:\\data"), {
    "host.json": '// Host\n{"apps": [{"dir": "C:\\/H\\u00f6st 工\\\\"}]}',
    "wide.ini": Buffer.from("\uFEFF[S]\r\nK=工", "utf16le"),
  });
  const opener = (name) => ({ "": `"C:\\Web browsers\\${name}.exe" --url "%1"` });
  const keys = {
    "Software\\Commands": Object.fromEntries(COMMANDS.map(([command], index) => [index, command])),
    [`${CHOICES}\\https\\UserChoiceLatest\\ProgId`]: { ProgId: "Latest" },
    [`${CHOICES}\\https\\UserChoice`]: { ProgId: "Chosen" },
    ...Object.fromEntries(
      ["Latest", "Chosen", "http"].map((name) => [`Software\\Classes\\${name}\\shell\\open\\command`, opener(name)]),
    ),
  };
  writeFileSync(path.join(wine.scratch, "keys.reg"), regFile(keys));
  await wine.run("reg", ["import", wine.windowsPath(path.join(wine.scratch, "keys.reg"))]);

  const { exitCode, log } = await wine.install(setup);
  expect(exitCode).toBe(0);
  expect(Object.fromEntries(Array.from(log.matchAll(/Value (\w+)=(.*)/g), ([, ...pair]) => pair))).toMatchObject({
    ...Object.fromEntries(COMMANDS.map(([, folder], index) => [`Folder${index}`, folder])),
    Absent: "fallback",
    Program: "C:\\A b\\工\\s.exe",
    Gated: "off",
    Greeting: "Grüße 工",
    Unknown: "usual",
    Ini: "工",
  });
  expect(log.match(/(?<=Browser <).*(?=>)/g)).toEqual([
    ...["Latest", "Chosen", "http"].map((name) => `C:\\Web browsers\\${name}.exe`),
    "",
  ]);
  expect(log).toContain(`Folder page: ${HOST}`);
  expect(readdirSync(wine.hostPath(HOST)).filter((name) => !name.startsWith("unins"))).toEqual(["tool.exe"]);
  expect(await wine.readRegistry("HKLM\\Software\\Wow6432Node\\Tool")).toMatchObject({
    Service: { data: "C:\\A b\\工" },
  });

  expect(await wine.uninstall(HOST)).toMatchObject({ exitCode: 0 });
  expect(existsSync(wine.hostPath(HOST))).toBe(false);
});
