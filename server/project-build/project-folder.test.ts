import { existsSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { inspectInstaller } from "../build/inspect-installer";
import { buildProjectFolder } from "./project-folder";
import { plainPng, writeProject } from "./testing";

const scratch = mkdtempSync(join(tmpdir(), "setupsmith-project-"));
afterAll(() => rmSync(scratch, { recursive: true }));
const project = (changes, more) => writeProject(mkdtempSync(join(scratch, "p")), specWith(changes), more);

test("builds into Output under the project's name, with a PNG as the icon", async () => {
  const folder = project(
    { product: { icon: "logo.png" }, files: [{ excludes: "*.pdb, logs/" }] },
    { "assets/logo.png": await plainPng() },
  );
  const outputPath = join(folder, "Output", "Tool-1.2-setup.exe");
  expect(await buildProjectFolder({ folder })).toEqual({ ok: true, problems: [], outputPath });
  const { tables } = await inspectInstaller(outputPath);
  expect(tables.files.slice(1).map(({ destination }) => destination)).toEqual([
    "{app}\\tool.exe",
    "{app}\\empty.txt",
    "{app}\\docs {{x}\\ß.txt",
  ]);
});

test("a place of the administrator's own account draws one warning", async () => {
  const codesFor = async (changes) =>
    (await buildProjectFolder({ folder: project(changes) })).problems.map(({ code }) => code);
  expect(await codesFor({ registry: [{ root: "HKCU" }] })).toEqual(["per-user-root"]);
  expect(await codesFor({ folders: [{ path: "{userappdata}\\Tool" }] })).toEqual(["per-user-area"]);
});

test("a project whose script text says Output=no still gets its installer", async () => {
  const folder = project({ scriptTexts: [{ text: "[Setup]\nOutput=no" }] });
  const { ok, outputPath } = await buildProjectFolder({ folder });
  expect([ok, existsSync(outputPath)]).toEqual([true, true]);
});

test("a project file saved as UTF-16 is read, and its problems point at their entry", async () => {
  const text = JSON.stringify(specWith({ registry: [{ type: "dword", data: "many" }] }), null, 2).replaceAll(
    "\n",
    "\r\n",
  );
  const folder = project({}, { "setupsmith.json": Buffer.from(`\uFEFF${text}`, "utf16le") });
  const { problems } = await buildProjectFolder({ folder });
  expect(problems).toMatchObject([{ code: "invalid-registry-data", message: expect.stringContaining('"data"') }]);
  expect(text.split("\r\n")[problems[0].line - 1]).toContain('"id": "registry0"');
});

test.each([
  [{}, { "setupsmith.json": "{" }, /not valid JSON/],
  [{}, { "setupsmith.json": Buffer.from('{"a":"\xe9"}', "latin1") }, /not Unicode/],
  [{}, { "files/nul.txt": "" }, /Windows cannot hold/],
  [{}, { "files/TOOL.EXE": "" }, /only in case/],
  [{ product: { icon: "logo.png" } }, { "assets/logo.png": "text" }, /icon/i],
])("bad input %# is named, and nothing is written", async (changes, files, cause) => {
  const folder = project(changes, files);
  expect(await buildProjectFolder({ folder })).toMatchObject({
    ok: false,
    problems: [{ message: expect.stringMatching(cause) }],
  });
  expect(existsSync(join(folder, "Output"))).toBe(false);
});

test("links do not bring in files from outside the project", async () => {
  const [folder, outside] = [project(), project()];
  symlinkSync(outside, join(folder, "files", "outside"));
  const { problems } = await buildProjectFolder({ folder });
  expect(problems).toMatchObject([
    { file: join(folder, "files", "outside"), message: expect.stringContaining("link") },
  ]);

  const linked = project();
  rmSync(join(linked, "files"), { recursive: true });
  symlinkSync(join(outside, "files"), join(linked, "files"));
  expect(await buildProjectFolder({ folder: linked })).toMatchObject({
    ok: false,
    problems: [{ code: "invalid-payload" }],
  });
});
