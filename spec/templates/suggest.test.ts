import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { makeMessageBoxProgram } from "@/server/sample/message-box-program";
import { SHIPPED_TEMPLATES } from "@/templates";
import { TYPICAL_FILES } from "@/templates/testing";
import { readProgramTraits } from "./program-traits";
import { suggestTemplate } from "./suggest";

const reader = (bytes) => async (position, length) => bytes.subarray(position, position + length);
const sevenZip = (folder) => readFileSync(`node_modules/7zip-bin/win/${folder}/7za.exe`);
const WINDOWED = makeMessageBoxProgram("", "");

/** The sample program, with another import in place of its first. */
function importing(library, name, subsystem = 2) {
  const program = makeMessageBoxProgram("", "");
  const [section, address] = [0x400, 0x1000];
  program.write(`${library}\0`, section + 0x140);
  program.write(`\0\0${name}\0`, section + 0x180);
  program.writeUInt32LE(address + 0x140, section + 0x40 + 12);
  program.writeUInt32LE(address + 0x180, section + 0x90);
  program.writeUInt16LE(subsystem, 0x40 + 24 + 68);
  return program;
}

function suggest(paths, contents = {}) {
  const contentOf = (path) => Buffer.from(contents[path] ?? (path.endsWith(".exe") ? WINDOWED : ""));
  const files = paths.map((path) => ({ path, size: contentOf(path).length }));
  const mainProgram = paths.find((path) => path.endsWith(".exe")) ?? "";
  return suggestTemplate({ files, emptyFolders: [] }, mainProgram, (path) => reader(contentOf(path)));
}

test.each(Object.keys(SHIPPED_TEMPLATES))("a typical folder is recognised as %s", async (template) => {
  expect(await suggest(TYPICAL_FILES[template], { "bin/tool.exe": sevenZip("x64") })).toMatchObject({ template });
});

test.each([
  [["Hello.exe", "Readme.txt", "docs/Next steps.txt"]],
  [["game.exe", "python312.dll", "python312.zip", "_ssl.pyd"]],
  [["tool.exe", "helpers/chat/resources/app.asar", "helpers/sync.runtimeconfig.json"]],
  [["manual.pdf", "photo.jpg"]],
])("nothing is suggested for %j", async (paths) => {
  expect(await suggest(paths)).toBeUndefined();
});

const settings = (runtimeOptions) => ({ "a.runtimeconfig.json": JSON.stringify({ runtimeOptions }) });
const frameworks = [{ name: "Microsoft.NETCore.App", version: "9.0.0" }];

test.each([
  ["dotnet-desktop", { "dotnet-version": "9.0" }, settings({ frameworks })],
  ["dotnet-desktop", { "dotnet-version": "" }, settings({ includedFrameworks: frameworks })],
  ["dotnet-desktop", { "dotnet-version": "4.8" }, { "a.exe": importing("mscoree.dll", "_CorExeMain") }],
  ["qt-cpp", {}, { "a.exe": importing("VCRUNTIME140.dll", "memcpy") }],
  ["qt-cpp", { "runtime-version": "" }, { "Qt6Gui.dll": "", "libstdc++-6.dll": "" }],
  ["windows-service", {}, { "a.exe": importing("ADVAPI32.dll", "StartServiceCtrlDispatcherW", 3) }],
  ["command-line", {}, { "a.exe": importing("ADVAPI32.dll", "OpenServiceW", 3) }],
  ["portable", { marker: "portable.dat" }, { "portable.dat": "" }],
  ["portable", { marker: "" }, { "portable.ini": "[Settings]" }],
])("%s is suggested with the values %j", async (template, values, contents) => {
  const found = await suggest(["a.exe", ...Object.keys(contents)], contents);
  expect(found).toEqual({ template, values, reason: expect.stringMatching(/\.$/) });
  const asked = SHIPPED_TEMPLATES[template].questions.map(({ field }) => field.id);
  expect(asked).toEqual(expect.arrayContaining(Object.keys(values)));
});

test.each(["ia32", "x64", "arm64"])("7-Zip for %s is a console program and no service", async (folder) => {
  expect(await readProgramTraits(reader(sevenZip(folder)))).toEqual({
    isConsole: true,
    isService: false,
    libraries: expect.arrayContaining(["advapi32.dll", "kernel32.dll"]),
  });
});

test("a damaged program gives less, never an error", async () => {
  const damage = fc.array(fc.tuple(fc.nat(0x5ff), fc.constantFrom(0, 1, 0x7f, 0xff)), { maxLength: 30 });
  const property = fc.asyncProperty(damage, fc.option(fc.nat(0x5ff)), async (changes, end) => {
    const bytes = importing("advapi32.dll", "StartServiceCtrlDispatcherW").subarray(0, end ?? undefined);
    for (const [at, value] of changes) bytes[at] = value;
    expect((await readProgramTraits(reader(bytes)))?.libraries.length ?? 0).toBeLessThanOrEqual(100);
  });
  await fc.assert(property, { seed: 3, numRuns: 500 });
});
