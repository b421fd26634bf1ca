import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { afterAll, expect, test, vi } from "vitest";
import { formatProjectFile } from "@/spec";
import { EVERY_KIND } from "@/spec/emit/testing/every-kind";
import { fromOutcome } from "@/spec/payload-upload";
import { closeDb } from "../../db";
import { getBlobStore } from "../../storage";
import { createAuthor } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { readAsset, receiveAsset } from "../payload/assets";
import { recordBlobs } from "../payload/blob-records";
import { exportProject } from "./export-project";
import { importProject } from "./import-project";

const { dataDir } = await useTestDatabase();
afterAll(closeDb);

const SETUP = "[Setup]\nAppName=Tool\nAppVersion=1\nDefaultDirName={autopf}\\Tool\n";

async function store(author, content) {
  const blob = await getBlobStore().put(author.workspaceId, Readable.from([Buffer.from(content)]));
  await recordBlobs(author.db, author.workspaceId, [blob]);
  return blob;
}

/** The first of the files is the main one. */
async function importFiles(author, contents, emptyFolders = []) {
  const files = [];
  for (const [path, content] of Object.entries(contents)) {
    files.push({ path, modified: 1_000_000_001_000, ...(await store(author, content)) });
  }
  return importProject(author, { release: { files, emptyFolders, sourceNames: [] }, main: files[0].path });
}

async function unzipExport(author, projectId, form) {
  const response = await exportProject(author, { projectId, form });
  const { sha256 } = await store(author, await response.arrayBuffer());
  return fromOutcome(await author.api.payload.unpackZip({ sha256, name: "export.zip", language: "en" })).release;
}

async function stateOf({ api }, projectId) {
  const { files, emptyFolders } = await api.payload.manifest({ projectId });
  return { spec: (await api.project.get({ projectId })).spec, files, emptyFolders };
}

test("an exported project folder imports back with its design, files, times, empty folders and assets", async () => {
  const author = await createAuthor();
  const contents = {
    "Work/SETUPSMITH.JSON": formatProjectFile(EVERY_KIND),
    "Work/Files/tool.exe": "program",
    "Work/Files/docs/a.txt": "",
    "Work/Files/工具 {x}/setup.iss": "installed, not imported",
    "Work/Assets/kept.bmp": "kept",
    "Work/README.md": "no part of the project",
  };
  const { id: projectId } = await importFiles(author, contents, ["Work/Files/plugins"]);
  const upload = (words) =>
    receiveAsset(author, { projectId, sort: "document", fileName: "terms.txt" }, Readable.from([Buffer.from(words)]));
  await upload("replaced");
  const { name } = await upload("Größe");
  const edits = [{ type: "add", list: "standardPages", entry: { id: "license", document: name } }];
  await author.api.project.edit({ projectId, baseRevision: 0, edits });

  const release = await unzipExport(author, projectId, "project");
  expect(release.files.map(({ path }) => path).sort()).toEqual([
    ".gitattributes",
    ".gitignore",
    "assets/kept.bmp",
    `assets/${name}`,
    "files/docs/a.txt",
    "files/tool.exe",
    "files/工具 {x}/setup.iss",
    "setupsmith.json",
    "setupsmith.schema.json",
  ]);
  const copy = await importProject(author, { release, main: "setupsmith.json" });
  const state = await stateOf(author, copy.id);
  expect(state).toEqual(await stateOf(author, projectId));
  expect(state).toMatchObject({ emptyFolders: ["plugins"], spec: { controls: EVERY_KIND.controls } });
  expect(String(await readAsset(author, copy.id, name))).toBe("Größe");
});

test("a script can leave without its sources, but not with an error in the designer", async () => {
  const author = await createAuthor();
  const script = `${SETUP}[Files]\nSource: C:\\build\\tool.exe; DestDir: {app}`;
  const { id: projectId, report } = await importFiles(author, { "tool.iss": script });
  expect(report.missingSources).toEqual(["C:\\build\\tool.exe"]);
  const { files } = await unzipExport(author, projectId, "script");
  expect(files).toMatchObject([{ path: "setup.iss" }]);
  const exported = await text(await getBlobStore().read({ workspaceId: author.workspaceId, ...files[0] }));
  expect(exported).toMatch(/AppName=Tool.*tool\.exe/s);

  const edits = [{ type: "add", list: "registry", entry: { id: "a", type: "dword", data: "many" } }];
  await author.api.project.edit({ projectId, baseRevision: 0, edits });
  await expect(exportProject(author, { projectId, form: "script" })).rejects.toThrow(/would not build.*whole number/);
  expect((await unzipExport(author, projectId, "project")).files).toHaveLength(4);
});

test.each([
  ["setupsmith.json", '{\n"formatVersion": 1,\n"Product": {}\n}', "setupsmith.json, line 3", 'mean "product"'],
  ["tool.iss", `${SETUP}#if 1 +\n#endif`, "tool.iss, line 5", /value|expression/],
])("a malformed %s gives its line and cause, and no project", async (name, content, path, cause) => {
  const author = await createAuthor();
  await expect(importFiles(author, { [name]: content })).rejects.toMatchObject({
    faults: [{ path, cause: expect.stringMatching(cause) }],
  });
  expect(await author.api.project.list()).toEqual([]);
});

const SECRET = "kept-from-scripts";
const [outside, marker] = [join(dataDir, "outside.ini"), join(dataDir, "marker")];
writeFileSync(outside, `[Setup]\nAppComments=${SECRET}\n`);
vi.stubEnv("TOOL_TOKEN", SECRET);

test("an uploaded script sees its upload, and no other file, variable or program", async () => {
  const author = await createAuthor();
  const climbing = `${"..\\".repeat(20)}${outside.slice(1)}`;
  const readIni = (file) => `{#ReadIni("${file}", "Setup", "AppComments", "none")}`;
  const script = `${SETUP}AppComments=${[outside, climbing, "own.ini"].map(readIni).join(" ")} {#GetEnv("TOOL_TOKEN")}
#expr Exec("${process.execPath}", "-e ""fs.writeFileSync('${marker}', '')""")
LicenseFile=${outside}
[Files]
Source: ${outside}; DestDir: {app}
Source: ${climbing}; DestDir: {app}\\more
Source: own.ini; DestDir: {app}
#include "${outside}"`;
  const { id, report } = await importFiles(author, { "tool.iss": script, "own.ini": "[Setup]\nAppComments=own" });
  const state = await stateOf(author, id);
  expect(state.files.map(({ path }) => path.split("/").at(-1))).toEqual(["own.ini"]);
  expect(report.missingSources).toEqual(expect.arrayContaining([outside, climbing]));
  expect(JSON.stringify([state, report])).not.toContain(SECRET);
  expect(await author.db.asset.count({ where: { projectId: id } })).toBe(0);
  expect(existsSync(marker)).toBe(false);
});
