import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { inspectInstaller } from "@/server/build/inspect-installer";
import { buildEveryConfiguration } from "@/server/project-build/project-folder";
import { emitScript, encodeScript } from "@/spec";
import { configure } from "@/spec/configurations/configure";
import { typicalTrial } from "@/spec/example-path";
import { listingOf, specWith } from "@/spec/testing";
import { valueIn } from "@/spec/variables/expand";
import { SEVEN_ZIP, writeFolder } from "../support/folders";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const rowsOf = (type, ...rows) => rows.map((row, index) => ({ id: `row${index}`, type, ...row }));
const table = (values) =>
  rowsOf("table", {
    key: "{var:Edition}",
    rows: rowsOf("row", ...Object.entries(values).map(([key, value]) => ({ key, value }))),
  });
const registry = (key, more = {}) => rowsOf("registry", { key: `Software\\${key}`, name: "Dir", ...more });
const only = (configuration) => ({ type: "configuration", configuration });

const isTest = { type: "value", value: "{var:Channel}", operand: "test" };

const REGISTRY = String.raw`REGEDIT4

[HKEY_LOCAL_MACHINE\Software\Wow6432Node\Host]
"Dir"="C:\\Host\\"
"Build"=dword:fffffffe

[HKEY_LOCAL_MACHINE\Software\Both]
"Dir"="C:\\Both64"

[HKEY_LOCAL_MACHINE\Software\Wow6432Node\Both]
"Dir"="C:\\Both32"
`;

const CODE = `
function InitializeSetup: Boolean;
begin
  Log('Early: ' + SsVar_Get('Logs'));
  Log(Format('Typed: %d %.6x %s %s', [{#Limit} + 1, {#Accent}, '{#Channel}', SsVar_Get('accent')]));
  Result := True;
end;

procedure CurUninstallStepChanged(Step: TUninstallStep);
begin
  if Step = usPostUninstall then Log('Late: ' + SsVar_Get('Server') + '|' + SsVar_Get('Plugins'));
end;`;

const variables = [
  { name: "Version", type: "text", value: "1.0" },
  { id: "channel", name: "Channel", type: "text", value: "release" },
  { name: "Limit", type: "number", value: "41" },
  { name: "Accent", type: "color", value: "#112233" },
  { name: "Home", value: "{autopf}\\Tool", sources: registry("Host", { subfolder: "\\Addons\\Tool" }) },
  { name: "Logs", value: "{app}\\logs" },
  { name: "Wide", sources: registry("Both", { subfolder: "x" }) },
  { name: "Narrow", sources: registry("Both", { view: "32" }) },
  { name: "Absent", value: "fallback", sources: registry("Host", { view: "64", subfolder: "x" }) },
  { name: "Build", sources: registry("Host", { name: "Build" }) },
  {
    name: "Data",
    value: "{app}\\data",
    sources: rowsOf("ini", { file: "{sd}\\old.ini", section: "Paths", key: "Data" }),
  },
  {
    name: "Before",
    value: "none",
    sources: rowsOf("ini", { file: "{sd}\\seen.ini", section: "Seen", key: "Version" }),
  },
  { name: "Old", value: "none", sources: rowsOf("installedFolder", { subfolder: "old" }) },
  { name: "Zip", sources: rowsOf("fileVersion", { file: "{sd}\\7za.exe" }) },
  { name: "Server", value: "localhost", switch: "Server", switchHelp: "The database's host, 100%.", remember: true },
  { name: "Port", value: "80", switch: "Port" },
  { name: "Note", value: "usual", switch: "Note", remember: true },
  { name: "Token", secret: true, remember: true, sources: rowsOf("environment", { name: "TOOL_TOKEN" }) },
  { name: "Plugins", sources: table({ home: "{app}\\home", PRO: "{app}\\pro" }) },
  { name: "Section", sources: table({ home: "Family", pro: "Office" }) },
];
const written = variables.map(({ name }) => name).filter((name) => name !== "Token");

const spec = specWith({
  product: { version: "{var:Version}", mainProgram: "" },
  install: { folder: "{var:Home}" },
  code: [{ text: CODE }],
  variables,
  configurations: [
    { id: "x86", name: "x86", mainProgram: "x86/tool.exe", suffix: "-x86" },
    {
      id: "x64",
      name: "x64",
      architecture: "x64",
      mainProgram: "x64/tool.exe",
      suffix: "-x64",
      values: rowsOf("value", { variable: "variables0", value: "2.0" }, { variable: "channel", value: "test" }),
    },
  ],
  pages: [{ id: "page", title: "Edition" }],
  controls: [
    {
      type: "dropdown",
      page: "page",
      name: "Edition",
      switch: "Edition",
      choices: rowsOf("choice", { label: "Home", value: "home" }, { label: "Professional", value: "pro" }),
    },
  ],
  files: [
    {},
    { source: "x86", condition: only("x86") },
    { source: "x64", condition: only("x64") },
    { source: "data.txt", destination: "{var:Data}" },
    { source: "plugin.txt", destination: "{var:Plugins}" },
  ],
  ini: [
    ...written.map((name) => ({ file: "{sd}\\seen.ini", section: "Seen", key: name, value: `{var:${name}}` })),
    { file: "{sd}\\seen.ini", section: "Seen", key: "Id", value: "{product:appId} {product:bareAppId}" },
    { file: "{sd}\\seen.ini", section: "Seen", key: "Tracing", value: "on", condition: isTest },
  ],
  registry: [{ root: "HKA", key: "Software\\Acme\\{var:Section}", name: "Token", data: "<{var:Token}>" }],
});

const payload = { "x86/tool.exe": "32", "x64/tool.exe": "64", "data.txt": "data", "plugin.txt": "plugin" };
const folder = writeFolder(join(wine.scratch, "project"), {
  "setupsmith.json": JSON.stringify(spec),
  ...Object.fromEntries(Object.entries(payload).map(([path, content]) => [`files/${path}`, content])),
});
const built = await buildEveryConfiguration({ folder });
const [first, upgrade] = built.outputPaths;

const HOME = "C:\\Host\\Addons\\Tool";
const read = (path) => readFileSync(wine.hostPath(path), "latin1");
const seen = () =>
  Object.fromEntries(Array.from(read("C:\\seen.ini").matchAll(/^(\w+)=(.*)/gm), (line) => line.slice(1)));

test("each configuration has its own name and only its own files", async () => {
  expect(built.problems).toEqual([]);
  expect(built.outputPaths.map((path) => basename(path))).toEqual(["Tool-1.0-setup-x86.exe", "Tool-2.0-setup-x64.exe"]);
  for (const installer of built.outputPaths) expect((await inspectInstaller(installer)).locations).toHaveLength(3);
});

test("a first install takes its values from switches, sources and defaults, as a trial does", async () => {
  writeFileSync(wine.hostPath("C:\\seed.reg"), REGISTRY);
  writeFileSync(wine.hostPath("C:\\7za.exe"), readFileSync(SEVEN_ZIP));
  await wine.run("reg", ["import", "C:\\seed.reg"]);
  const switches = ["/PortRange=1-2", "/SERVER=db one", "/Note="];
  const { exitCode, log } = await wine.install(first, switches, { env: { TOOL_TOKEN: "hunter2" } });

  expect(exitCode, log).toBe(0);
  expect(seen()).toEqual({
    Version: "1.0",
    Channel: "release",
    Limit: "41",
    Accent: "#112233",
    Home: HOME,
    Logs: `${HOME}\\logs`,
    Wide: "C:\\Both64\\x",
    Narrow: "C:\\Both32",
    Absent: "fallback",
    Build: "4294967294",
    Data: `${HOME}\\data`,
    Before: "none",
    Old: "none",
    Zip: expect.stringMatching(/^\d+(\.\d+){3}$/),
    Server: "db one",
    Port: "80",
    Note: "",
    Plugins: `${HOME}\\home`,
    Section: "Family",
    Id: "{8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13} 8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13",
  });
  expect(["tool.exe", "data\\data.txt", "home\\plugin.txt"].map((path) => read(`${HOME}\\${path}`))).toEqual([
    "32",
    "data",
    "plugin",
  ]);
  expect(log).toContain(`Early: ${HOME}\\logs`);
  expect(log).toContain("Typed: 42 332211 release #112233");
  expect(log).not.toContain("hunter2");

  const trial = {
    ...typicalTrial({ spec: configure(spec), payload: listingOf(...Object.keys(payload)), assets: [] }),
    switches: { portrange: "1-2", server: "db one", note: "" },
    ask: ({ key }) => (key === "registry:hklm\\software\\host:dir" ? "C:\\Host\\" : ""),
  };
  for (const name of ["Home", "Logs", "Absent", "Data", "Old", "Server", "Port", "Note", "Plugins", "Section"]) {
    expect(valueIn(trial, name), name).toBe(seen()[name]);
  }
});

test("an upgrade, even to 64 bits, remembers all but secrets, and so does its uninstaller", async () => {
  writeFileSync(wine.hostPath("C:\\old.ini"), "[Paths]\r\nData=C:\\Old data\r\n");
  const { exitCode, log } = await wine.install(upgrade, ["/edition=pro"]);

  expect(exitCode, log).toBe(0);
  expect(seen()).toMatchObject({
    Version: "2.0",
    Channel: "test",
    Tracing: "on",
    Before: "1.0",
    Old: `${HOME}\\old`,
    Server: "db one",
    Note: "",
  });
  expect([`${HOME}\\tool.exe`, "C:\\Old data\\data.txt", `${HOME}\\pro\\plugin.txt`].map(read)).toEqual([
    "64",
    "data",
    "plugin",
  ]);
  expect((await wine.readRegistry("HKLM\\Software\\Wow6432Node\\Acme\\Family")).Token.data).toBe("<hunter2>");
  expect((await wine.readRegistry("HKLM\\Software\\Acme\\Office")).Token.data).toBe("<>");

  const uninstaller = [`${HOME}\\unins001.exe`, `${HOME}\\unins000.exe`].find((path) =>
    existsSync(wine.hostPath(path)),
  );
  expect((await wine.uninstall(uninstaller)).log).toContain(`Late: db one|${HOME}\\pro`);
});

test("the official compiler takes the script too", async () => {
  const script = emitScript(spec, listingOf(...Object.keys(payload)), { configuration: "x64" });
  writeFileSync(join(folder, "setup.iss"), encodeScript(script));
  const { exitCode, stdout, stderr } = await wine.iscc(join(folder, "setup.iss"), ["/O-"]);
  expect([exitCode, stderr, stdout.match(/^Warning.*/gm)]).toEqual([0, "", null]);
});
