import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { buildSpec } from "../support/spec-installer";
import { findWindow, waitForWindow, xdotool } from "../support/windows/x-windows";
import { openWine } from "../support/wine";
import { filesOn } from "./windows-files";

const wine = await openWine();
afterAll(() => wine.close());
const { exists, read, write } = filesOn(wine);

const APP = "C:\\Töol 工";
const DATA = "C:\\users\\tester\\AppData\\Roaming\\Tool";
const PATIENTLY = { timeout: 90_000, interval: 250 };

// Notepad closes when it is asked to. The stand-in for a hung program does not.
const notepad = readFileSync(wine.hostPath("C:\\windows\\system32\\notepad.exe"));
const HANGS = `
function InitializeSetup: Boolean;
begin
  SaveStringToFile('C:\\hanging', '', False);
  while not FileExists('C:\\seen') do Sleep(500);
  Result := False;
end;`;
const hung = readFileSync(await buildSpec(wine.scratch, specWith({ code: [{ text: HANGS }] })));

// It holds the progress window open until the test has seen it.
const LAST_WORDS = `
procedure CurUninstallStepChanged(Step: TUninstallStep);
var
  Text: AnsiString;
begin
  if Step = usUninstall then begin
    UninstallProgressForm.Repaint;
    Log('The window is up.');
    while not FileExists('C:\\seen') do Sleep(100);
  end;
  if (Step = usPostUninstall) and LoadStringFromFile(ExpandConstant('{tmp}\\bye.txt'), Text) then Log('Read: ' + Text);
end;`;

const flat = (background) =>
  sharp({ create: { width: 90, height: 30, channels: 3, background } })
    .png()
    .toBuffer();

const build = async (closeApp) =>
  buildSpec(
    wine.scratch,
    specWith({
      product: { architecture: "x64" },
      install: { scope: "user", folder: APP },
      code: [{ name: "Last words", text: LAST_WORDS }],
      recipes: [
        { type: "closeApp", seconds: 5, ...closeApp },
        { type: "userData", paths: "{userappdata}\\Tool\n{localappdata}\\Absent" },
        { type: "uninstallMedia", use: "banner", picture: "banner.png" },
        { type: "uninstallMedia", use: "corner", picture: "corner.png" },
        { type: "uninstallMedia", use: "file", file: "bye.txt" },
      ],
    }),
    {
      "files/tool.exe": notepad,
      "files/bin/worker.exe": hung,
      "files/bye.txt": "Farewell",
      "assets/banner.png": await flat("#ff00ff"),
      "assets/corner.png": await flat("#00ff00"),
    },
  );

const hasWindow = async (title) => Boolean(await findWindow(wine, title));

/** Starts a program, which ends with the prefix at the latest. */
function start(program, ...args) {
  const state = { exitCode: undefined };
  wine.run(wine.hostPath(program), args).then(
    ({ exitCode }) => Object.assign(state, { exitCode }),
    () => {},
  );
  return state;
}

async function openNotepad(program, name) {
  write(`C:\\${name}.txt`, "");
  const state = start(program, `C:\\${name}.txt`);
  await waitForWindow(wine, name);
  return state;
}

test("an upgrade closes the folder's programs, politely first, and starts the main one again", async () => {
  write("C:\\again.txt", "");
  const setup = await build({ restart: true, arguments: "C:\\again.txt" });
  const fresh = await wine.install(setup);
  expect([fresh.exitCode, fresh.log.includes("Starting again")]).toEqual([0, false]);

  write(`${APP} 2\\tool.exe`, notepad);
  const worker = start(`${APP}\\bin\\worker.exe`);
  await expect.poll(() => exists("C:\\hanging"), PATIENTLY).toBe(true);
  const [ours, theirs] = [
    await openNotepad(`${APP}\\tool.exe`, "ours"),
    await openNotepad(`${APP} 2\\tool.exe`, "theirs"),
  ];

  const gentle = await wine.install(await build({ ifItStays: "stop", programs: "work*.exe", seconds: 1 }));
  expect([gentle.exitCode, gentle.log]).toEqual([7, expect.stringMatching(/still running:\s+worker\.exe/)]);
  expect([ours, worker]).toEqual([{ exitCode: undefined }, { exitCode: undefined }]);

  const { exitCode, log } = await wine.install(setup);
  expect([exitCode, log.match(/Ending by force: .*/g)]).toEqual([0, [`Ending by force: ${APP}\\bin\\worker.exe`]]);
  expect([ours, worker, theirs]).toEqual([{ exitCode: 0 }, { exitCode: 1 }, { exitCode: undefined }]);
  await waitForWindow(wine, "again");
});

function startUninstaller(logFile) {
  const log = () => (exists(logFile) ? read(logFile) : "");
  async function answer(question, key) {
    await expect.poll(log, PATIENTLY).toContain(question);
    const isAnswered = () => log().split(question)[1].includes("User chose");
    // A key is lost until the box has the focus. One too many would answer the next box, and closing takes seconds.
    for (let round = 0; round < 360 && !isAnswered(); round++) {
      if (round % 48 === 4) await xdotool(wine, "key", key);
      await sleep(250);
    }
    expect(isAnswered(), question).toBe(true);
  }
  return { uninstaller: start(`${APP}\\unins000.exe`, `/LOG=${logFile}`), log, answer };
}

test("the uninstaller asks before it closes the app and deletes the data, and shows its pictures", async () => {
  write(`${DATA}\\notes.txt`, "mine");
  const { uninstaller, log, answer } = startUninstaller("C:\\uninstall.log");
  await answer("completely remove Tool", "alt+y");
  await answer("must be closed", "Return");
  await expect.poll(log, PATIENTLY).toContain(DATA);
  expect([uninstaller.exitCode, log().includes("Absent"), await hasWindow("again")]).toEqual([undefined, false, false]);
  await answer("delete your settings and data?", "alt+y");

  await expect.poll(log, PATIENTLY).toContain("The window is up.");
  async function colours() {
    await wine.screenshot(`${wine.scratch}/screen.png`);
    const pixels = await sharp(`${wine.scratch}/screen.png`).toColourspace("srgb").removeAlpha().raw().toBuffer();
    return ["ff00ff", "00ff00"].map((colour) => pixels.includes(Buffer.from(colour.repeat(20), "hex")));
  }
  await expect.poll(colours, PATIENTLY).toEqual([true, true]);
  write("C:\\seen", "");

  await expect.poll(() => uninstaller.exitCode, PATIENTLY).toBe(0);
  expect(exists(DATA)).toBe(false);
  await answer("successfully removed", "Return");
  expect([exists(APP), log().includes("Read: Farewell"), await hasWindow("theirs")]).toEqual([false, true, true]);
});

test("answering No keeps the data", async () => {
  expect(await wine.install(await build())).toMatchObject({ exitCode: 0 });
  write(`${DATA}\\notes.txt`, "mine");
  const { answer } = startUninstaller("C:\\keeping.log");
  await answer("completely remove Tool", "alt+y");
  await answer("delete your settings and data?", "alt+n");
  await answer("successfully removed", "Return");
  expect([exists(APP), read(`${DATA}\\notes.txt`)]).toEqual([false, "mine"]);
});
