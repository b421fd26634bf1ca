import fc from "fast-check";
import { expect, test } from "vitest";
import { arrangeTree } from "./payload-paths";
import { windowsNameFault, windowsNameKey } from "./windows-names";

const arrange = (paths, folders = []) => {
  const tree = arrangeTree({ files: paths.map((path) => ({ path })), folders });
  return { ...tree, files: tree.files.map(({ path }) => path) };
};

test("strips one wrapping folder and litter, and keeps empty folders", () => {
  const paths = ["App/bin/a.exe", "App/logs/.DS_Store", "App/._x", "App/bin/thumbs.db", "__MACOSX/App/._a.exe"];
  expect(arrange(paths, ["App", "App/bin", "App/data", "App/data/cache", "__MACOSX"])).toEqual({
    files: ["bin/a.exe"],
    emptyFolders: ["data/cache", "logs"],
    wrapper: "App",
    faults: [],
  });
});

test("strips nothing when something lies beside the folder", () => {
  expect(arrange(["App/a.exe", "readme"]).wrapper).toBe("");
  expect(arrange(["App/a.exe"], ["logs"]).wrapper).toBe("");
  expect(arrange(["a.exe"]).files).toEqual(["a.exe"]);
});

test("the wrapping folder's own name need not suit Windows", () => {
  expect(arrange(["Build 12:30/a.exe"])).toMatchObject({ files: ["a.exe"], faults: [] });
});

test("reports every fault, and a bad folder once", () => {
  const paths = ["../up", "/etc/x", "C:/x", "a?/1", "a?/2", "Lib/1", "lib/2", "x", "X", "f", "f/g", "é", "e\u0301"];
  expect(arrange(paths).faults.map(({ path, cause }) => `${path}: ${cause}`)).toEqual([
    expect.stringMatching(/^\.\.\/up: it climbs out/),
    expect.stringMatching(/^\/etc\/x: it is an absolute path/),
    expect.stringMatching(/^C:\/x: it is an absolute path/),
    'a?: Windows cannot hold this name, because it contains "?"',
    expect.stringMatching(/^lib: it differs from "Lib" only in case/),
    "f: it is both a file and a folder",
    expect.stringMatching(/^x: it differs from "X" only in case/),
    "é: it occurs twice",
  ]);
});

test("whatever is accepted can be laid out on Windows with no file lost", () => {
  const name = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom("a", "A", "b", "c", "é", "e\u0301", "É", "{x}", "it's 5%") },
    fc.constantFrom("", ".", "..", "nul", "a.", "C:"),
    fc.string({ unit: "binary", minLength: 1, maxLength: 3 }),
  );
  const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join("/"));
  let accepted = 0;
  const property = fc.property(fc.array(path, { maxLength: 4 }), fc.array(path, { maxLength: 2 }), (paths, folders) => {
    const { files, emptyFolders, faults } = arrange(paths, folders);
    if (faults.length > 0) return;
    accepted++;
    expect(files).toHaveLength(paths.length);
    const keys = [...files, ...emptyFolders].map(windowsNameKey);
    expect(new Set(keys).size).toBe(keys.length);
    for (const key of keys) expect(keys.filter((other) => other.startsWith(`${key}/`))).toEqual([]);
    for (const part of [...files, ...emptyFolders].flatMap((each) => each.split("/"))) {
      expect(windowsNameFault(part)).toBeUndefined();
      expect(part).toBe(part.normalize("NFC"));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
  expect(accepted).toBeGreaterThan(500);
});
