import { readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { scriptTree } from "@/server/exchange/script-tree";
import { writeTree } from "@/server/exchange/write-tree";
import { openFolder } from "@/server/project-build/open-folder";
import { buildProjectFolder } from "@/server/project-build/project-folder";
import { plainPng, writeProject } from "@/server/project-build/testing";
import { applyEdits } from "@/spec";
import { awkwardSpecs } from "@/spec/emit/testing/awkward-spec";
import { EVERY_KIND } from "@/spec/emit/testing/every-kind";
import { importReg } from "@/spec/import/reg/import-reg";
import { regFile, richReg } from "@/spec/import/reg/testing";
import { specWith } from "@/spec/testing";
import { contentOf } from "../support/installer-content";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

async function reg(...args) {
  expect(await wine.run("reg", args)).toMatchObject({ exitCode: 0 });
}

async function regImport(bytes) {
  const file = join(wine.scratch, "import.reg");
  writeFileSync(file, bytes);
  await reg("import", wine.windowsPath(file));
}

/** As text, which shows values of every type. */
async function regExport(name) {
  const file = join(wine.scratch, "export.reg");
  let text = "";
  for (const parent of ["HKCU\\Software", "HKLM\\Software", "HKLM\\Software\\Wow6432Node"]) {
    await reg("export", `${parent}\\${name}`, wine.windowsPath(file), "/y");
    text += readFileSync(file, "utf16le");
  }
  return text.replaceAll(name, "NAME");
}

test("an imported .reg file installs what Wine's reg imports, and uninstalling leaves the keys of others", async () => {
  const before = ["Ours\\4", "Ours\\5", "Wines\\4", "Wines\\5"].map((name) => {
    const key = `HKEY_CURRENT_USER\\Software\\${name}`;
    return `[${key}]\n"Old"="x"\n[${key}\\Stale\\Sub]\n"Old"="x"\n[${key}\\Foreign]\n"Kept"="yes"`;
  });
  await regImport(regFile(before.join("\n")));
  let spec = specWith({ shortcuts: [] });
  for (const version of [4, 5]) {
    await regImport(richReg(`Wines\\${version}`, version));
    spec = applyEdits(spec, importReg(richReg(`Ours\\${version}`, version), spec, "windows-1252").edits);
  }
  const setup = await buildSpec(wine.scratch, spec, {}, ["per-user-root"]);
  expect(await wine.install(setup, ["/DIR=C:\\Tool"])).toMatchObject({ exitCode: 0 });

  const wines = await regExport("Wines");
  expect(wines).toContain('"Unknown type"=hex(ffff0012):aa');
  expect(await regExport("Ours")).toBe(wines);

  await wine.uninstall("C:\\Tool");
  const left = [...(await wine.readRegistryTree("HKCU\\Software\\Ours"))];
  expect(left.map(([key, values]) => [key.split("Ours")[1], ...Object.keys(values)].join(" "))).toEqual([
    "",
    "\\4",
    "\\4\\Foreign Kept",
    "\\5",
    "\\5\\Foreign Kept",
  ]);
  expect(await wine.readRegistry("HKLM\\Software\\Ours")).toBeUndefined();
}, 180_000);

const BRANDED = applyEdits(EVERY_KIND, [
  { type: "set", section: "product", values: { icon: "logo.png" } },
  { type: "set", section: "branding", values: { sideImage: "logo.png", headerImage: "logo.png" } },
  {
    type: "add",
    list: "standardPages",
    entry: specWith({ standardPages: [{ id: "license", document: "terms.txt" }] }).standardPages[0],
  },
  ...importReg(richReg("Tool", 5), EVERY_KIND).edits.filter(({ entry }) => entry.root === "HKCU"),
]);

const unsigned = ({ spec }) => applyEdits(spec, [{ type: "set", section: "install", values: { signing: "never" } }]);
const PROJECTS = [BRANDED, ...fc.sample(awkwardSpecs, { numRuns: 3, seed: 5 }).map(unsigned)];

test.each(PROJECTS.map((spec, index) => ({ spec, index })))(
  "the official compiler builds exported project $index to the same tables and bytecode",
  async ({ spec, index }) => {
    const folder = writeProject(join(wine.scratch, `project${index}`), spec, {
      "files/docs/a.txt": "text",
      "assets/logo.png": await plainPng(),
      "assets/terms.txt": "Größe\n工具",
    });
    utimesSync(join(folder, "files/tool.exe"), 1e9, 1e9);
    const ours = await buildProjectFolder({ folder, outputPath: join(folder, "ours.exe") });
    expect(ours.problems.filter(({ severity }) => severity === "error")).toEqual([]);

    const exported = join(wine.scratch, `export${index}`);
    await writeTree((await scriptTree((await openFolder(folder)).content)).tree, exported);
    expect(statSync(join(exported, "files/tool.exe")).mtimeMs).toBe(1e12);
    expect(await wine.iscc(join(exported, "setup.iss"), ["/Fofficial"])).toMatchObject({ exitCode: 0 });
    const content = await contentOf(ours.outputPath);
    expect(content.header.bytecode.length).toBeGreaterThan(1000);
    expect(content).toEqual(await contentOf(join(exported, "Output/official.exe")));
  },
  180_000,
);
