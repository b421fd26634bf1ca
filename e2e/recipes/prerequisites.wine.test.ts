import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { serveFiles } from "../support/file-server";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";
import { DETECTION_CASES, DETECTION_CODE } from "./detection-cases";

const wine = await openWine();
afterAll(() => wine.close());

const APP = "C:\\Töol & %OS% 工";
const EDGE = "HKCU\\Software\\Microsoft\\EdgeUpdate\\Clients\\{F3017226-FE2A-4295-8BDF-00C3A9A7E4C5}";
const VC = "HKLM\\Software\\Wow6432Node\\Microsoft\\VisualStudio\\14.0\\VC\\Runtimes\\x64";
const NOTE = "a b & echo second>C:\\second.txt | ^ !OS! (\\";

/** A script that notes its name and arguments. */
const standIn = (name, exitCode, ...lines) =>
  ["@echo off", `>>C:\\ran.txt echo ${name} %*`, ...lines, `exit /b ${exitCode}`, ""].join("\r\n");

const SERVED = {
  "vc.cmd": standIn("vc", 3010, `reg add ${VC} /v Version /d v14.44.35211.00 /f`),
  "desktop.cmd": standIn(
    "desktop",
    0,
    'mkdir "C:\\Program Files\\dotnet\\shared\\Microsoft.WindowsDesktop.App\\8.0.26"',
  ),
  "framework.cmd": standIn("framework", 1638),
  "webview.cmd": standIn("webview", 0, `reg add ${EDGE} /v pv /d 130.0.1.2 /f`),
};
const server = await serveFiles(wine, SERVED);
afterAll(() => server.close());

const served = (name) => ({
  address: `${server.url}/${name}`,
  fileName: name,
  sha256: createHash("sha256").update(SERVED[name]).digest("hex"),
});
const on = (name) => ({ condition: { type: "switch", name } });
const exits = { origin: "bundled", bundledFile: "exit.cmd" };
const absent = { type: "prerequisite", name: "Helper", detectPath: "C:\\absent" };
const messages = { notStartedMessage: "It didn't start for {product:name}.", failedMessage: "It went 100% wrong." };
const msi = { type: "prerequisite", detect: "msi", origin: "path", path: "C:\\stand-in.msi" };

const setup = await buildSpec(
  wine.scratch,
  specWith({
    product: { architecture: "x64" },
    install: { scope: "ask", folder: APP },
    shortcuts: [],
    tasks: [{ id: "games", name: "games", label: "Games" }],
    variables: [{ name: "Note", sources: [{ id: "a", type: "environment", name: "NOTE" }] }],
    code: [
      { name: "Detection", text: DETECTION_CODE },
      { name: "Package", text: readFileSync(new URL("stand-in-msi.pas", import.meta.url), "utf8") },
    ],
    recipes: [
      { type: "runProgram", moment: "before", ...exits, arguments: "{param:Exit}", ...messages, ...on("Exit") },
      { ...absent, origin: "path", path: "{src}\\absent.exe", ...messages, ...on("Absent") },
      { ...absent, ...exits, arguments: "{param:Helper}", restartFirst: true, lookAgain: true, ...on("Helper") },
      { type: "visualCpp", ...served("vc.cmd") },
      { type: "netDesktop", minimum: "8.0", ...served("desktop.cmd") },
      { type: "netFramework", minimum: "4.8.1", ...served("framework.cmd"), ...on("Cases") },
      { type: "webView", ...served("webview.cmd") },
      {
        ...absent,
        name: "DirectX",
        origin: "bundled",
        bundledFile: "redist/dx/setup.cmd",
        withFolder: true,
        arguments: '/note {var:Note} "in {var:Note}"',
        condition: { type: "task", task: "games" },
      },
      {
        ...msi,
        name: "By product",
        productCode: "aaaaaaaa-1111-2222-3333-444444444444",
        arguments: "/qn NOTE=\"{var:Note} 'q'\"",
        lookAgain: true,
      },
      { ...msi, name: "By upgrade", productCode: "{BBBBBBBB-1111-2222-3333-444444444444}", minimum: "2.5" },
      {
        ...msi,
        name: "Too old",
        productCode: "{BBBBBBBB-1111-2222-3333-444444444444}",
        minimum: "2.10",
        ...exits,
        arguments: "0",
        ...on("Cases"),
      },
      { type: "runProgram", origin: "path", path: "{app}\\absent.msi", ifFails: "continue" },
      {
        type: "runProgram",
        origin: "path",
        path: "{app}\\driver.cmd",
        arguments: "{param:Driver|0}",
        restartCodes: "0x100",
      },
      { type: "runProgram", ...exits, arguments: "0", ...on("Driver") },
    ],
  }),
  {
    "files/exit.cmd": standIn("exit", "%1"),
    "files/driver.cmd": standIn("driver", "%1"),
    "files/redist/dx/setup.cmd": standIn("dx", 0, ">>C:\\ran.txt type cabs\\a.cab"),
    "files/redist/dx/cabs/a.cab": "cabinet\r\n",
  },
);

function takeRuns() {
  const file = wine.hostPath("C:\\ran.txt");
  const lines = existsSync(file) ? readFileSync(file, "utf8").trim().split("\r\n") : [];
  rmSync(file, { force: true });
  return lines;
}

const install = (args, note = NOTE) => wine.install(setup, ["/RESTARTEXITCODE=99", ...args], { env: { NOTE: note } });

test("what is missing is fetched and installed before the files, and values stay values", async () => {
  const { exitCode, log } = await install(["/ALLUSERS", "/Cases", "/TASKS=games"]);
  const answers = DETECTION_CASES.map(([, question], index) => [question, log.includes(`Case ${index}: yes`)]);
  expect(answers).toEqual(DETECTION_CASES.map(([, question, answer]) => [question, answer]));

  expect(exitCode, log).toBe(99);
  expect(server.takeRequests()).toEqual(Object.keys(SERVED));
  expect(takeRuns()).toEqual([
    "vc /install /quiet /norestart",
    "desktop /install /quiet /norestart",
    "framework /q /norestart",
    "webview /silent /install",
    `dx /note "${NOTE}" "in ${NOTE}"`,
    "cabinet",
    "exit 0",
    "driver 0",
  ]);
  expect(existsSync(wine.hostPath("C:\\second.txt"))).toBe(false);
  expect(await wine.readRegistry("HKCU\\Software\\StandIn")).toEqual({ Note: { type: "string", data: `${NOTE} 'q'` } });
  expect(log).toMatch(/By upgrade is installed already.*Starting the installation.*Going on although: .*absent\.msi/s);
  expect(log).toContain("Will not restart Windows automatically.");
  expect(log).not.toContain("second.txt");
  expect(readdirSync(wine.hostPath(APP)).sort()).toEqual(["driver.cmd", "tool.exe", "unins000.dat", "unins000.exe"]);
  expect(existsSync(wine.hostPath(/Extracting temporary file: (.*\.tmp)\\/.exec(log)[1]))).toBe(false);
});

test("an upgrade fetches nothing that is there, and a driver's listed code asks for a restart", async () => {
  const { exitCode, log } = await install(["/TASKS=", "/Driver=256"]);
  expect([exitCode, server.takeRequests(), takeRuns()]).toEqual([99, [], ["driver 256", "exit 0"]]);
  expect(log).toContain("By product is installed already.");
});

test("a code that is not listed is a failure, asks for no restart and ends the steps", async () => {
  const { exitCode, log } = await install(["/Driver=3010"]);
  expect([exitCode, takeRuns()]).toEqual([20, ["driver 3010"]]);
  expect(log).toContain("Failed: driver.cmd failed with exit code 3010.");
});

test("uninstalling removes the product and leaves its prerequisites", async () => {
  expect(await wine.uninstall(APP)).toMatchObject({ exitCode: 0 });
  expect(existsSync(wine.hostPath(APP))).toBe(false);
  expect(await wine.readRegistry(VC)).toHaveProperty("Version");
});

test.each([
  ["/Exit=1603", 7, /failed with exit code 1603.*PrepareToInstall failed: It went 100% wrong\./s],
  ["/Absent", 7, /could not start Helper.*PrepareToInstall failed: It didn't start for Tool\./s],
  ["/Helper=0", 7, /failed: The installer of Helper reported success, but Setup still cannot find it/],
  ["/Helper=1641", 8, /failed: Helper needs a restart before Setup can go on/],
  ["/TASKS=games", 7, /failed: Setup cannot pass a value with a double quote/],
  ["/Exit=%OS%", 7, /failed: Setup cannot pass a value with a double quote, a percent sign/],
])("with %s, Setup stops with exit code %i before it installs anything", async (given, expected, message) => {
  const { exitCode, log } = await install(["/CURRENTUSER", given], 'a" & echo second>C:\\second.txt & "');
  expect([exitCode, log]).toEqual([expected, expect.stringMatching(message)]);
  expect([APP, "C:\\second.txt"].filter((path) => existsSync(wine.hostPath(path)))).toEqual([]);
});
