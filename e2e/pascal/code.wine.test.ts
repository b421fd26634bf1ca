import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildInstaller } from "@/server/build/build-installer";
import { createDiskHost } from "@/server/build/disk-host";
import { writeFolder } from "../support/folders";
import { openWine } from "../support/wine";

const APP = "C:\\CodeProbe";

const wine = await openWine();
afterAll(() => wine.close());
const source = readFileSync(path.join(import.meta.dirname, "code.iss"), "utf8");
const script = path.join(writeFolder(wine.scratch, { "code.iss": `\uFEFF${source}`, "payload.txt": "x" }), "code.iss");
const setup = path.join(wine.scratch, "setup.exe");
const isInstalled = (name) => existsSync(wine.hostPath(`${APP}\\${name}`));

/** The `name=value` lines that the code wrote since the last call. */
function takeNotes() {
  const file = wine.hostPath("C:\\notes.txt");
  const text = existsSync(file) ? readFileSync(file, "utf8") : "";
  rmSync(file, { force: true });
  return text.split("\r\n").filter(Boolean);
}

beforeAll(async () => {
  const { ok, diagnostics } = await buildInstaller({ host: createDiskHost(), script, outputPath: setup });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(ok).toBe(true);
});

test("InitializeSetup can stop the installation", async () => {
  expect(await wine.install(setup, ["/refuse=yes"])).toMatchObject({ exitCode: 1 });
  expect(takeNotes()).toEqual([]);
});

describe("while installing", () => {
  let notes = [];
  beforeAll(async () => {
    const { exitCode, log } = await wine.install(setup);
    expect(exitCode, log).toBe(0);
    notes = takeNotes();
  });

  test.each([
    [
      "arithmetic",
      ["precedence=21", "remainder=-3", "bits=127", "wrapped=4", "factorial=2432902008176640000", "real=350"],
    ],
    ["short-circuit logic", ["short-circuit=ac"]],
    ["strings", ["text=grüße, 語!", "searched=語9", "formatted=id-007-FF", "case=2"]],
    ["records, arrays and sets", ["records=2 copy 6 2", "sets=02"]],
    ["exceptions", ["exceptions=2twobody3left", "division=caught"]],
    ["classes and their events", ["list=apple,FIG,pear", "clicked=Tick me"]],
    ["DLL imports", ["stdcall=42", "cdecl=7", "by-reference=1970", "delayload=caught"]],
    ["a callback", ["callback=1234"]],
    ["COM", ["dispatch=value", "interface=21401"]],
    ["an event attribute, before the plain handler", ["wizard=attribute", "wizard=plain"]],
    ["BeforeInstall and AfterInstall, between the steps", ["step=1", "before=False", "after=True", "step=2", "step=3"]],
  ])("%s", (_, expected) => {
    const nameOf = (note) => note.split("=")[0];
    expect(notes.filter((note) => expected.map(nameOf).includes(nameOf(note)))).toEqual(expected);
  });

  test("Check chooses the files, and {code:} names them", () => {
    expect(["kept.txt", "skipped.txt"].filter(isInstalled)).toEqual(["kept.txt"]);
  });

  test("the uninstaller runs its own events", async () => {
    expect(await wine.uninstall(APP)).toMatchObject({ exitCode: 0 });
    expect(takeNotes()).toEqual(["uninstall=start", "uninstalling=True", "uninstalled=False", "uninstall=end"]);
  });
});
