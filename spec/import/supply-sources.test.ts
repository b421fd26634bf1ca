import { expect, test } from "vitest";
import { applyEdits } from "..";
import { missingSources, resolveSources } from "./resolve-sources";
import { supplySources } from "./supply-sources";
import { built, compiled, imported, listingOf, SCRIPT, SETUP } from "./testing";

/** A file's content stands for its hash. */
const manifestOf = (files) => ({
  files: Object.entries(files).map(([path, sha256]) => ({ path, sha256, size: sha256.length, modified: 0 })),
  emptyFolders: [],
});

function drop(project, name, files) {
  const supplied = supplySources(project.spec, manifestOf(project.files), manifestOf(files), name);
  if (!supplied) return undefined;
  const contents = supplied.payload.files.map(({ path, sha256 }) => [path, sha256]);
  return { ...project, spec: applyEdits(project.spec, supplied.edits), files: Object.fromEntries(contents) };
}

const missingIn = ({ spec, files }) => missingSources(spec, listingOf(files));
const inside = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

const OUT = { "demo.exe": "program", "data/a.txt": "a" };
const FROM_DRIVE = `${SETUP}[Files]\nSource: C:\\build\\out\\*; DestDir: {app}; Flags: recursesubdirs\n`;
const EXPECTED = compiled({ [SCRIPT]: FROM_DRIVE.replace("C:\\build\\", ""), ...inside("installer/out", OUT) });

test.each([
  ["the folder itself", "out", OUT],
  ["a folder of another name", "Release", OUT],
  ["the folder above", "build", { ...inside("out", OUT), "log.txt": "not wanted" }],
  ["a folder far above", "work", { ...inside("x/build/OUT", OUT), "log.txt": "not wanted" }],
])("a source on another drive is listed, and resolved by %s", (_, name, files) => {
  const project = imported(FROM_DRIVE);
  expect(project.report).toMatchObject({ missingSources: ["C:\\build\\out\\*"], entries: { items: 1 } });
  expect(missingIn(project)).toEqual(["build/out/*"]);
  const resolved = drop(project, name, files);
  expect(missingIn(resolved)).toEqual([]);
  expect(built(resolved)).toEqual(EXPECTED);
  expect(EXPECTED.errors).toEqual([]);
});

test("one folder supplies programs, a licence, a language file and includes", () => {
  const script = `#include <names.iss>
#define Exe "demo.exe"
${SETUP}AppPublisher={#Maker}
LicenseFile=..\\licence.txt
[Languages]
Name: en; MessagesFile: "compiler:Default.isl,own.isl"
[Files]
Source: ..\\bin\\{#Exe}; DestDir: {app}
#ifdef WithData
Source: ..\\bin\\data\\*; DestDir: {app}
#endif
[Code]
#include "code\\more.iss"`;
  const files = {
    ...inside("bin", OUT),
    "licence.txt": "Terms",
    "packaging/own.isl": "[Messages]\nButtonOK=Fine",
    "packaging/names.iss": '#define Maker "Us"\n#define WithData',
    "packaging/code/more.iss": "procedure InitializeWizard; begin end;",
  };
  const project = imported(script);
  expect(project.report.missingSources).toEqual([
    "names.iss",
    "code\\more.iss",
    "..\\licence.txt",
    "own.isl",
    "..\\bin\\demo.exe",
  ]);
  expect(missingIn(project)).toHaveLength(5);
  const direct = compiled(
    { ...files, "packaging/app.iss": script.replace("<names.iss>", '"names.iss"') },
    "packaging/app.iss",
  );
  expect(direct.errors).toEqual([]);
  expect(built(drop(project, "demo", files))).toEqual(direct);
});

test("a version that is read from a missing file is right once the file comes", () => {
  const script = `#define Maker ReadIni("C:\\build\\out\\a.ini", "App", "Maker")\n${FROM_DRIVE}[Setup]\nAppPublisher={#Maker}`;
  const files = { "a.ini": "[App]\nMaker=Us" };
  const direct = compiled({ [SCRIPT]: script.replaceAll("C:\\build\\", ""), ...inside("installer/out", files) });
  expect(direct.errors).toEqual([]);
  expect(built(drop(imported(script), "out", files))).toEqual(direct);
});

test("a folder resolves its own wildcard, and not another's", () => {
  const project = drop(imported(`${FROM_DRIVE}Source: C:\\docs\\*; DestDir: {app}`), "docs", { "a.pdf": "a" });
  expect(missingIn(project)).toEqual(["build/out/*"]);
  expect(Object.keys(drop(project, "Release", OUT).files)).toEqual([
    "docs/a.pdf",
    "build/out/demo.exe",
    "build/out/data/a.txt",
  ]);
});

test("files that are not missing are refused", () => {
  const project = imported(`${SETUP}[Files]\nSource: ..\\bin\\demo.exe; DestDir: {app}`);
  expect(drop(project, "other", { "other.exe": "x" })).toBeUndefined();
});

test("rules follow a release that is packed at another depth, and keep their variables", () => {
  const { spec } = imported(`#define Exe "demo.exe"\n${SETUP}[Files]\nSource: ..\\bin\\{#Exe}; DestDir: {app}`);
  const sourceFor = (files) => applyEdits(spec, resolveSources(spec, listingOf(files))).files[0].source;
  expect(sourceFor(OUT)).toBe("{var:Exe}");
  expect(sourceFor(inside("v2/bin", OUT))).toBe("v2/bin/{var:Exe}");
});
