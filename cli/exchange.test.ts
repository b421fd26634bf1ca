import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { digestFolder } from "@/e2e/support/folders";
import { plainPng, RICH_SPEC, writeProject } from "@/server/project-build/testing";
import { readZip } from "@/server/services/payload/zip/read-zip";
import { regFile } from "@/spec/import/reg/testing";
import { parseProjectFile } from "@/spec/project-file/parse-project-file";
import { specWith } from "@/spec/testing";
import { setupsmith, useScratchFolder } from "./testing";

const at = useScratchFolder();
const specIn = (folder) => parseProjectFile(readFileSync(join(folder, "setupsmith.json"))).spec;
const project = writeProject(at("project"), RICH_SPEC, { "assets/logo.ico": await plainPng() });

test("the exported script builds the very installer that the project builds", () => {
  expect(setupsmith("export", project, "-o", at("script"))).toMatchObject({ status: 0 });
  expect(setupsmith("build", project, "-o", at("a.exe"), "--no-cache").status).toBe(0);
  expect(setupsmith("build", at("script/setup.iss"), "-o", at("b.exe"), "--no-cache").status).toBe(0);
  expect(readFileSync(at("b.exe")).equals(readFileSync(at("a.exe")))).toBe(true);
  expect(setupsmith("export", project, "-o", at("script"))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("exists already"),
  });
});

test("--project writes the same project with its schema, as a folder or a zip", async () => {
  expect(setupsmith("export", project, "--project", "-o", at("copy"))).toMatchObject({ status: 0 });
  expect(specIn(at("copy"))).toEqual(RICH_SPEC);
  for (const part of ["files", "assets"]) {
    expect(digestFolder(at(`copy/${part}`))).toEqual(digestFolder(join(project, part)));
  }
  const { $schema } = JSON.parse(readFileSync(at("copy/setupsmith.json"), "utf8"));
  expect(existsSync(join(at("copy"), $schema))).toBe(true);

  expect(setupsmith("export", at("copy"), "--project", "-o", at("copy.zip"))).toMatchObject({ status: 0 });
  const options = { name: "copy.zip", language: "en", limits: { payloadBytes: 2 ** 30, payloadFiles: 100 } };
  const zipped = await readZip(at("copy.zip"), options, async ({ files, emptyFolders }) => [
    ...files.map(({ path }) => path),
    ...emptyFolders,
  ]);
  expect(zipped).toEqual(expect.arrayContaining(["setupsmith.json", "files/docs {x}/ß.txt", "files/plugins"]));
});

test("a project with an error is not exported as a script", () => {
  const wrong = writeProject(at("wrong"), specWith({ registry: [{ type: "dword", data: "many" }] }));
  expect(setupsmith("export", wrong, "-o", at("nothing"))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/setupsmith\.json:\d+:\d+: error invalid-registry-data/),
  });
  expect(existsSync(at("nothing"))).toBe(false);
});

test("an error that only the compiler finds is a warning, so that it can be mended in the script", () => {
  const unfinished = writeProject(at("unfinished"), specWith({ code: [{ name: "Main", text: "procedure Go;" }] }));
  expect(setupsmith("export", unfinished, "-o", at("mend"))).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/warning .*the script will not build/),
  });
  expect(readFileSync(at("mend/setup.iss"), "utf8")).toContain("procedure Go;");
});

test("a .reg file is added to a project, and a malformed one changes nothing", () => {
  const folder = writeProject(at("registry"), specWith());
  const [before, names] = [digestFolder(folder), readdirSync(folder)];
  writeFileSync(at("wrong.reg"), regFile('[HKCU\\Software\\Tool]\n"a"="b"\n"c"=dword:many'));
  expect(setupsmith("import", at("wrong.reg"), "-o", folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/wrong\.reg:5:1: error invalid-reg: "many" is not a dword/),
  });
  expect(digestFolder(folder)).toEqual(before);

  writeFileSync(at("OLD.REG"), iconv.encode('REGEDIT4\n[HKCU\\Software\\Tool]\n"a"="Да"', "cp1251"));
  expect(
    setupsmith("import", at("OLD.REG"), "-o", join(folder, "setupsmith.json"), "--encoding", "1251"),
  ).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Imported 1 value into"),
  });
  expect(specIn(folder).registry).toMatchObject([{ root: "HKCU", name: "a", data: "Да" }]);
  expect(readdirSync(folder)).toEqual([...names, "setupsmith.schema.json"]);
});
