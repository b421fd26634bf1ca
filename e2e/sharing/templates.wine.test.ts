import { readFileSync, rmSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { SHIPPED_TEMPLATES } from "@/templates";
import { FULL_ANSWERS, projectFrom, TYPICAL_FILES } from "@/templates/testing";
import { filesOn } from "../recipes/windows-files";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());
const { exists, list, write } = filesOn(wine);

const PROFILE = "C:\\users\\tester";
const MENUS = {
  user: `${PROFILE}\\AppData\\Roaming\\Microsoft\\Windows\\Start Menu\\Programs`,
  machine: "C:\\ProgramData\\Microsoft\\Windows\\Start Menu\\Programs",
};
const [APP, USER_APP, HOST] = [
  "C:\\Program Files\\Tool",
  `${PROFILE}\\AppData\\Local\\Programs\\Tool`,
  "C:\\Apps\\Big 9",
];
const ENVIRONMENT = "HKLM\\System\\CurrentControlSet\\Control\\Session Manager\\Environment";

// The runtimes count as installed, so that Setup downloads nothing. The plug-in's host is there too.
write("C:\\Program Files\\dotnet\\shared\\Microsoft.WindowsDesktop.App\\10.0.7\\PresentationCore.dll", "");
write(`${HOST}\\editor.exe`, "host");
write(`${HOST}\\plugins\\Other.dll`, "another plug-in");
write(`${PROFILE}\\AppData\\Local\\Programs\\Other\\other.exe`, "another program");
for (const [key, ...value] of [
  ["Wow6432Node\\Microsoft\\VisualStudio\\14.0\\VC\\Runtimes\\x64", "/v", "Version", "/d", "v14.44.35211.00"],
  ["Microsoft\\Windows\\CurrentVersion\\App Paths\\editor.exe", "/ve", "/d", `${HOST}\\editor.exe`],
]) {
  await wine.run("reg", ["add", `HKLM\\Software\\${key}`, ...value, "/f"]);
}
// Windows has this key from the start, and Wine has not.
await wine.run("reg", ["add", "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall", "/f"]);
const clean = await wine.snapshot();

function build(name) {
  const files = Object.fromEntries(TYPICAL_FILES[name].map((path) => [`files/${path}`, path]));
  // Wine's print spooler is a real service, and answers to any name.
  const service = { "files/tool.exe": readFileSync(wine.hostPath("C:\\windows\\system32\\spoolsv.exe")) };
  const spec = projectFrom(name, FULL_ANSWERS, { architecture: "x64" });
  return buildSpec(wine.scratch, spec, name === "windows-service" ? { ...files, ...service } : files);
}

async function install(setup, ...args) {
  const { exitCode, log } = await wine.install(setup, args);
  expect(exitCode, log.slice(-1000)).toBe(0);
  return log;
}

async function uninstall(folder, ...args) {
  expect(await wine.uninstall(folder, args)).toMatchObject({ exitCode: 0 });
  expect(await wine.changesSince(clean)).toEqual([]);
}

const dataOf = async (key, name = "") => (await wine.readRegistry(key))?.[name]?.data;

const CHECKS = {
  async electron(setup) {
    await install(setup, "/MERGETASKS=autostart");
    expect(list(`${USER_APP}\\resources`)).toEqual(["app.asar", "elevate.exe"]);
    expect(exists(`${USER_APP}\\debug.log`)).toBe(false);
    expect(wine.readShortcut(`${MENUS.user}\\Tool.lnk`).target).toBe(`${USER_APP}\\tool.exe`);
    // After the two dashes, Chromium takes nothing in a link for a switch of its own.
    const command = await dataOf("HKCU\\Software\\Classes\\toolnotes\\shell\\open\\command");
    expect(command).toBe(`"${USER_APP}\\tool.exe" -- "%1"`);
    expect(await dataOf("HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Run", "Tool")).toContain("tool.exe");
    write(`${PROFILE}\\AppData\\Roaming\\Tool\\Preferences`, "{}");
    await uninstall(USER_APP, "/DELETEDATA");
  },

  async "dotnet-desktop"(setup) {
    expect(await install(setup, "/ALLUSERS")).toMatch(/\.NET Desktop Runtime 10\.0 \(x64\)/);
    expect(list(APP)).toEqual(["tool.deps.json", "tool.dll", "tool.exe", "tool.runtimeconfig.json"]);
    expect(wine.readShortcut(`${MENUS.machine}\\Tool.lnk`).target).toBe(`${APP}\\tool.exe`);
    await uninstall(APP);
  },

  async "qt-cpp"(setup) {
    expect(await install(setup, "/ALLUSERS")).toMatch(/Visual C\+\+ Redistributable \(x64\)/);
    expect(list(APP)).toEqual(["Qt6Core.dll", "Qt6Gui.dll", "platforms", "platforms/qwindows.dll", "tool.exe"]);
    expect(await dataOf("HKLM\\Software\\Classes\\.toolnotes")).toBe("Acme.Tool.toolnotes");
    await uninstall(APP);
  },

  async python(setup) {
    await install(setup, "/ALLUSERS");
    expect(exists(`${APP}\\_internal\\base_library.zip`)).toBe(true);
    write(`${APP}\\_internal\\plugins\\__pycache__\\a.cpython-312.pyc`, "cache");
    await uninstall(APP);
  },

  async "command-line"(setup) {
    await install(setup, "/ALLUSERS");
    expect((await dataOf(ENVIRONMENT, "PATH")).split(";").at(-1)).toBe(`${APP}\\bin`);
    expect(exists(`${MENUS.machine}\\Tool.lnk`)).toBe(false);
    await uninstall(APP);
  },

  async "windows-service"(setup) {
    const log = await install(setup, "/Port=9090", "/MERGETASKS=firewall");
    expect(log).toContain("Added the firewall rule Tool (incoming).");
    expect(await wine.readRegistry("HKLM\\System\\CurrentControlSet\\Services\\Tool")).toMatchObject({
      ImagePath: { data: `"${APP}\\tool.exe" --port 9090` },
      ObjectName: { data: "NT AUTHORITY\\LocalService" },
    });
    expect((await wine.run("sc", ["query", "Tool"])).stdout).toContain("RUNNING");
    expect(await dataOf("HKLM\\Software\\Acme\\Tool", "Port")).toBe("9090");
    write("C:\\ProgramData\\Tool\\data.db", "data");
    await uninstall(APP, "/DELETEDATA");
  },

  async "plug-in"(setup) {
    expect(await wine.install(setup, ["/DIR=C:\\Apps"])).toMatchObject({ exitCode: 1 });
    await install(setup);
    expect(list(`${HOST}\\plugins`)).toEqual(expect.arrayContaining(["Other.dll", "Tool.dll", "presets/warm.json"]));
    await uninstall(`${HOST}\\uninstall\\8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13`);
  },

  async portable(setup) {
    await install(setup, "/DIR=C:\\Stick");
    expect(list("C:\\Stick")).toEqual(["languages", "languages/de.lng", "portable.txt", "tool.exe"]);
    expect(exists("C:\\Stick\\unins000.exe")).toBe(false);
    rmSync(wine.hostPath("C:\\Stick"), { recursive: true });
    await install(setup, "/PORTABLE=0");
    expect(list(USER_APP)).toEqual(["languages", "languages/de.lng", "tool.exe"]);
    await uninstall(USER_APP);
  },
};

test.each(Object.keys(SHIPPED_TEMPLATES))("%s installs as its description says, and leaves nothing", async (name) => {
  await CHECKS[name](await build(name));
});
