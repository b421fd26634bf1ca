import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { path7za } from "7zip-bin";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { serveFiles } from "../support/file-server";
import { writeFolder } from "../support/folders";
import { buildSpec } from "../support/spec-installer";
import { shownText, startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const APP = "C:\\Töol 工";
const MEGABYTE = Buffer.alloc(2 ** 20, "x");

const packed = writeFolder(path.join(wine.scratch, "packed"), {
  "top/a {1}.txt": "a",
  "top/深/big.bin": MEGABYTE,
  "top/深/bigger.bin": MEGABYTE,
  "outside.txt": "outside",
});
execFileSync(path7za, ["a", "../data.7z", "."], { cwd: packed, env: { LC_ALL: "C.UTF-8" } });
const archive = readFileSync(path.join(wine.scratch, "data.7z"));

let sent = 0;

/** Never ends, so there is time to look at the bar and to stop it. */
function trickle(response) {
  response.writeHead(200, { "Content-Length": 2 ** 30 });
  const timer = setInterval(() => response.writableNeedDrain || response.write(MEGABYTE, () => sent++), 100);
  response.on("close", () => clearInterval(timer));
}

const server = await serveFiles(wine, {
  "first & 工.txt": "first",
  "flaky.txt": (response, count) => (count === 1 ? response.writeHead(503).end("Busy") : response.end("flaky")),
  "swapped.txt": "swapped",
  "data.7z": archive,
  "endless.bin": trickle,
  "real.cmd": "@>C:\\stub.txt echo %*\r\n@exit /b 5\r\n",
});
afterAll(() => server.close());

const sha256 = (content) => createHash("sha256").update(content).digest("hex");
const task = (name) => ({ condition: { type: "task", task: name } });
const download = (name, values) => ({ type: "downloadFile", address: `${server.url}/${name}`, attempts: 1, ...values });
const read = (file) => readFileSync(wine.hostPath(file), "utf8");
const texts = ({ controls }) => controls.map(shownText).join("\n");

// Holds the first unpacking until it is stopped.
const PAUSE = `
var HasPaused: Boolean;

function Pause(const ArchiveName, FileName: String; const Progress, ProgressMax: Int64): Boolean;
begin
  Result := True;
  while not HasPaused and not SsArchive_Page.AbortedByUser do begin
    Sleep(20);
    SsArchive_Page.SetProgress(Progress, ProgressMax);
  end;
  HasPaused := True;
end;

<event('InitializeWizard')>
procedure AddPause;
begin
  if not WizardSilent then SsArchive_Page := CreateExtractionPage('Unpacking', '', @Pause);
end;`;

const setup = await buildSpec(
  wine.scratch,
  specWith({
    install: { scope: "user", folder: APP },
    shortcuts: [],
    standardPages: ["welcome", "folder", "ready"].map((id) => ({ id, shown: false })),
    tasks: ["more", "missing", "endless", "beside", "zip"].map((id) => ({ id, name: id, label: id })),
    code: [WIZARD_PROBE, { name: "Pause", text: PAUSE }],
    recipes: [
      download(encodeURIComponent("first & 工.txt"), { sha256: sha256("first").toUpperCase() }),
      download("swapped.txt", { sha256: sha256("other"), ifDownloadFails: "skip", ...task("more") }),
      download("flaky.txt", { attempts: 2, folder: "{app}\\more", ...task("more") }),
      download("", { address: `${server.url.replace("//", "//me:hush@")}/missing.txt`, ...task("missing") }),
      download("endless.bin", task("endless")),
      { type: "unpackArchive", bundledFile: "data.7z", subfolder: "top", folder: "{app}\\data" },
      {
        type: "unpackArchive",
        origin: "download",
        address: `${server.url}/data.7z`,
        folder: "{app}\\more",
        ...task("more"),
      },
      { type: "unpackArchive", origin: "path", path: "{src}\\beside.7z", ...task("beside") },
      { type: "unpackArchive", bundledFile: "data.zip", ...task("zip") },
    ],
    run: [
      {
        moment: "install",
        target: "{cmd}",
        arguments: '/c copy "data\\a {{1}.txt" C:\\seen.txt',
        workingFolder: "{app}",
      },
    ],
  }),
  { "files/data.7z": archive, "files/data.zip": "zip" },
  ["unprotected-download"],
);

test("a silent install stops at a file that it cannot fetch or unpack, and says which", async () => {
  const missing = await wine.install(setup, ["/TASKS=missing,endless"]);
  expect([missing.exitCode, server.takeRequests()]).toEqual([7, ["first & 工.txt", "missing.txt"]]);
  expect(missing.log).toMatch(new RegExp(`could not download missing.txt.\\s+${server.url}/missing.txt\\s+.*404`));
  expect(missing.log).not.toContain("hush");

  const unsuppressed = await wine.run(setup, ["/VERYSILENT", "/TASKS=missing"], { timeoutMs: 90_000 });
  expect(unsuppressed.exitCode).toBe(3);

  writeFileSync(path.join(path.dirname(setup), "beside.7z"), archive.subarray(0, -9));
  const damaged = await wine.install(setup, ["/TASKS=beside"]);
  expect([damaged.exitCode, damaged.log]).toEqual([
    7,
    expect.stringContaining("could not unpack beside.7z. It may be"),
  ]);
  expect(existsSync(wine.hostPath(APP))).toBe(false);
  server.takeRequests();
});

test("people can try again, skip and stop, and going back fetches nothing twice", async () => {
  const wizard = await startWizard(wine, setup, ["/TASKS=missing,endless"]);
  const answer = async (key) => {
    await wizard.waitFor(({ message }) => message);
    await wizard.press(key);
  };
  const asked = [];
  const fetches = (count) => expect.poll(() => asked.push(...server.takeRequests()), { timeout: 60_000 }).toBe(count);
  await wizard.next();
  await fetches(2);
  await answer("alt+t");
  await fetches(3);
  await answer("alt+s");
  await wizard.waitFor((seen) => /\/endless.bin/.test(texts(seen)) && !seen.message);
  await expect.poll(() => sent, { timeout: 60_000 }).toBeGreaterThan(20);
  await wizard.click("Stop download");
  await answer("alt+y");
  await wizard.waitFor((seen) => texts(seen).includes("You stopped the download.") && !seen.message);
  await fetches(4);
  expect(asked).toEqual(["first & 工.txt", "missing.txt", "missing.txt", "endless.bin"]);

  await wizard.back("Select Additional Tasks");
  await wizard.click((await wizard.state()).controls.find(({ kind }) => kind === "list"));
  await wizard.press("Home", "Down", "space", "Down", "space");
  await wizard.next("Unpacking");
  await wizard.waitFor((seen) => texts(seen).includes("Stop extraction"));
  await wizard.click("Stop extraction");
  await answer("alt+y");
  await wizard.waitFor((seen) => texts(seen).includes("You stopped the unpacking.") && !seen.message);
  expect(server.takeRequests()).toEqual([]);

  await wizard.back("Select Additional Tasks");
  await wizard.click("Cancel");
  await wizard.waitFor(({ message }) => message.startsWith("Setup is not complete."));
  await answer("alt+y");
  const { exitCode, log } = await wizard.exit();
  expect([exitCode, log]).toEqual([2, expect.stringMatching(/ [1-9]\d+ of 1073741824 bytes done/)]);
});

test("what is chosen is fetched, unpacked and installed, and uninstalling removes it", async () => {
  expect(await wine.install(setup, ["/TASKS="])).toMatchObject({ exitCode: 0 });
  expect([server.takeRequests(), read("C:\\seen.txt")]).toEqual([["first & 工.txt"], "a"]);

  const { exitCode, log } = await wine.install(setup, ["/TASKS=more"]);
  expect([exitCode, log]).toEqual([0, expect.stringMatching(/Invalid file hash.*Going on without swapped\.txt/s)]);
  expect(server.takeRequests()).toEqual(["first & 工.txt", "swapped.txt", "flaky.txt", "flaky.txt", "data.7z"]);
  const listing = (folder) => readdirSync(wine.hostPath(`${APP}${folder}`)).sort();
  expect(listing("")).toEqual(["data", "first & 工.txt", "more", "tool.exe", "unins000.dat", "unins000.exe"]);
  expect([listing("\\data"), listing("\\more")]).toEqual([
    ["a {1}.txt", "深"],
    ["flaky.txt", "outside.txt", "top"],
  ]);
  expect(read(`${APP}\\data\\深\\bigger.bin`)).toHaveLength(MEGABYTE.length);

  await wine.uninstall(APP);
  expect(existsSync(wine.hostPath(APP))).toBe(false);
});

test("a zip archive is handed to tar.exe, whose failure is reported", async () => {
  const tar = await buildSpec(
    wine.scratch,
    specWith({
      install: { scope: "user" },
      code: [
        {
          name: "Tar",
          text: `function InitializeSetup: Boolean;
            begin
              SaveStringToFile('C:\\tar.txt', GetCmdTail, False);
              Result := False;
            end;`,
        },
      ],
    }),
  );
  writeFileSync(wine.hostPath("C:\\windows\\syswow64\\tar.exe"), readFileSync(tar), { flag: "wx" });
  const { exitCode, log } = await wine.install(setup, ["/TASKS=zip"]);
  expect([exitCode, log]).toEqual([7, expect.stringMatching(/could not unpack data\.zip.*tar\.exe: 1/s)]);
  expect(read("C:\\tar.txt")).toMatch(/ -xf \.\.\\packed$/);
  server.takeRequests();
});

test("a self-extractor runs its program, does not speak of installing and leaves nothing", async () => {
  const spec = specWith({
    product: { mainProgram: "run.cmd" },
    install: { scope: "user" },
    code: [WIZARD_PROBE],
    recipes: [{ type: "launcher", silentArguments: "/quiet" }],
  });
  const extractor = await buildSpec(wine.scratch, spec, { "files/run.cmd": "@copy tool.exe C:\\ran%1.txt\r\n" });
  const clean = await wine.snapshot();
  const wizard = await startWizard(wine, extractor, ["/DIR=C:\\Stays"]);
  const seen = texts(await wizard.waitForPage("Ready"));
  expect(seen).toContain("Click Start to run Tool.");
  expect(seen).not.toMatch(/install/i);
  await wizard.click("Start");
  expect(await wizard.exit()).toMatchObject({ exitCode: 0 });
  expect(await wine.changesSince(clean)).toEqual([expect.stringContaining("ran.txt")]);
});

test("a web installer fetches the real one, passes silence on and reports its failure", async () => {
  const recipe = { type: "launcher", origin: "download", address: `${server.url}/real.cmd`, silentArguments: "/quiet" };
  const spec = specWith({ recipes: [recipe] });
  const stub = await buildSpec(wine.scratch, spec, {}, ["unprotected-download"]);
  const { exitCode, log } = await wine.install(stub);
  expect([exitCode, log]).toEqual([20, expect.stringContaining("Failed: Tool failed with exit code 5.")]);
  expect(read("C:\\stub.txt").trim()).toBe("/quiet");
  expect(existsSync(wine.hostPath(/Dest filename: (.*\.tmp)\\files\\/.exec(log)[1]))).toBe(false);
  expect(log).not.toMatch(/uninstall key|Creating the icon/);
});
