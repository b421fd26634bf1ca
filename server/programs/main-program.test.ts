import { expect, test } from "vitest";
import { pickMainProgram } from "./main-program";
import { parseSourceNames } from "./source-name";

const gui = { name: "", hasWindows: true, hasIcon: true, architecture: "x64" };
const cli = { ...gui, hasWindows: false };
const postgres = { ...cli, name: "PostgreSQL" };

test.each([
  ["", { "tool.exe": cli, "Editor.exe": gui }],
  ["", { "tools/Viewer.exe": gui, "Editor.exe": gui }],
  ["Notes", { "Viewer.exe": gui, "Notes.exe": gui }],
  [
    "",
    {
      "unins000.exe": gui,
      "Updater.exe": gui,
      "crashpad_handler.exe": gui,
      "vc_redist.x64.exe": gui,
      "bin/t.exe": cli,
    },
  ],
  ["", { "jre/bin/javaw.exe": gui, "bin/server.exe": cli }],
  ["pg", { "pg_ctl.exe": postgres, "postgres.exe": postgres }],
  ["vlc", { "cache.exe": gui, "vlc.exe": gui }],
  ["CrashPlan", { "tool.exe": cli, "CrashPlan.exe": gui }],
  [
    "",
    {
      "bin/initdb.exe": postgres,
      "bin/pg_ctl.exe": postgres,
      "bin/stackbuilder.exe": gui,
      "bin/postgres.exe": postgres,
    },
  ],
  ["", { "arm64/a.exe": { ...cli, architecture: "arm64" }, "x64/a.exe": cli }],
  ["", { "broken.exe": undefined, "a/b/REAL.EXE": cli }],
])("in %j, picks the last of %j", async (sourceName, programs) => {
  const files = Object.keys(programs).map((path) => ({ path, size: 1 }));
  expect(await pickMainProgram(files, sourceName, async ({ path }) => programs[path])).toBe(files.at(-1));
});

test.each([
  [["Notes-2.1.0-win64"], "Notes", "2.1.0"],
  [["My Tool_x64"], "My Tool", ""],
  [["Release", "notes_v1.2-rc1"], "notes", "1.2-rc1"],
  [["win-unpacked"], "", ""],
  [["7-Zip"], "7-Zip", ""],
])("reads the names %j", (names, name, version) => expect(parseSourceNames(names)).toEqual({ name, version }));
