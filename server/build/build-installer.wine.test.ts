import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { NtExecutable, NtExecutableResource } from "resedit";
import { afterAll, beforeAll, expect, test } from "vitest";
import { OFFSET_TABLE_RESOURCE } from "@/compiler/engine/header";
import { openWine } from "@/e2e/support/wine";
import { buildInstaller } from "./build-installer";
import { createDiskHost } from "./disk-host";
import { inspectInstaller } from "./inspect-installer";
import { writeEverySection } from "./testing/every-section";

const wine = await openWine();
afterAll(() => wine.close());
const script = writeEverySection(wine.scratch);
const ours = join(wine.scratch, "ours.exe");

beforeAll(async () => {
  const result = await buildInstaller({ host: createDiskHost(), script, outputPath: ours });
  expect(result).toMatchObject({ ok: true, diagnostics: [] });
});

// Wine's UpdateResource deletes nothing, so the official compiler's files keep the icons that it replaces.
const isReplacedIcon = ({ type, id }) =>
  id === "Z_UNINSTALLICON" || (type === 3 && (id <= 14 || id === 26 || id === 27));

function resourcesOf(program) {
  const executable = NtExecutable.from(program);
  const entries = NtExecutableResource.from(executable)
    .entries.filter((entry) => entry.id !== OFFSET_TABLE_RESOURCE && !isReplacedIcon(entry))
    .map(({ type, id, lang, bin }) => [
      `${type}/${id}/${lang}`,
      createHash("sha256").update(Buffer.from(bin)).digest("hex"),
    ]);
  return { characteristics: executable.newHeader.optionalHeader.dllCharacteristics, ...Object.fromEntries(entries) };
}

async function contentOf(path) {
  const { header, tables, images, locations, engine } = await inspectInstaller(path);
  const chunkOffsets = [...new Set(locations.map(({ chunkOffset }) => chunkOffset))];
  return {
    header,
    tables,
    images,
    // The official compiler writes local time, and its chunks are of other sizes.
    locations: locations.map((location) => ({
      ...location,
      fileTime: location.fileTime % (15n * 60n * 10_000_000n),
      chunkOffset: chunkOffsets.indexOf(location.chunkOffset),
      chunkSize: 0,
    })),
    loaderResources: resourcesOf(readFileSync(path)),
    engineResources: resourcesOf(engine),
  };
}

test("holds the same tables, chunk flags and resources as the official compiler's installer", async () => {
  expect(await wine.iscc(script)).toMatchObject({ exitCode: 0 });
  expect(await contentOf(ours)).toEqual(await contentOf(join(wine.scratch, "Output", "every-section.exe")));
}, 180_000);

test("installs what every section says, and uninstalls without a trace", async () => {
  const app = "C:\\Every Section";
  const installed = (path) => wine.hostPath(`${app}\\${path}`);
  // Windows has this key from the start, and Wine does not.
  await wine.run("reg", ["add", "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall", "/f"]);
  const clean = await wine.snapshot();
  expect(await wine.install(ours, [`/DIR=${app}`, "/LANG=de"])).toMatchObject({ exitCode: 0 });

  expect(readFileSync(installed("copy\\renamed.exe")).equals(readFileSync(join(wine.scratch, "app/tool.exe")))).toBe(
    true,
  );
  expect(await wine.run(`${app}\\tool.exe`)).toMatchObject({ stdout: expect.stringContaining("7-Zip") });
  const present = ["empty.txt", "empty\\inner", "data", "{b} 日本\\ß;%.txt", "sub\\cache\\k", "stored.bin", "ran.txt"];
  expect([...present, "x.pdb", "cache", "extra"].filter((path) => existsSync(installed(path)))).toEqual(present);
  expect(readFileSync(installed("settings.ini"), "utf8")).toContain("Greeting=Hallo you, too");
  expect(wine.readShortcut("C:\\users\\tester\\Desktop\\Every Section.lnk").target).toBe(`${app}\\tool.exe`);
  expect(await wine.readRegistry("HKCU\\Software\\Every Section")).toEqual({
    Text: { type: "string", data: 'say "hi"; {#x}' },
    Expand: { type: "expandsz", data: "%TEMP%" },
    Multi: { type: "multisz", data: ["a", "b"] },
    Dword: { type: "dword", data: 0xffffffff },
    Qword: { type: "qword", data: 0x100000001n },
    Binary: { type: "binary", data: "00ff1a" },
  });

  expect(await wine.uninstall(app)).toMatchObject({ exitCode: 0 });
  expect(await wine.changesSince(clean)).toEqual([]);
}, 180_000);
