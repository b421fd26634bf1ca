import { expect, test } from "vitest";
import { modelOf } from "../../testing/compile-text";

const tree = (...paths) => Object.fromEntries(paths.map((path) => [path, path]));
const destinations = (parameters, files) =>
  modelOf(`[Files]\nDestDir: {app}; ${parameters}`, files)
    .tables.files.slice(1)
    .map(({ destination }) => destination.slice(6));

test("orders by upper-cased name, with a folder's files before its subfolders", () => {
  const files = tree("d/_x", "d/Z", "d/a/1", "d/a_b", "d/ab", "d/a2", "d/a10", "d/a b/1", "d/a/c/1");
  expect(destinations("Source: D\\*; Flags: recursesubdirs", files)).toEqual([
    "a10",
    "a2",
    "ab",
    "a_b",
    "Z",
    "_x",
    "a\\1",
    "a\\c\\1",
    "a b\\1",
  ]);
});

test.each([
  ["a*.*", ["a", "a.txt", "ab.txt", "abc.tx"]],
  ["*.TXT", ["a.txt", "ab.txt"]],
  ["a?.txt", ["a.txt", "ab.txt"]],
  ["*.", ["a"]],
  ["A.Txt", ["A.Txt"]],
])("%s matches as on Windows", (pattern, expected) => {
  expect(destinations(`Source: d/${pattern}`, tree("d/a", "d/a.txt", "d/ab.txt", "d/abc.tx"))).toEqual(expected);
});

test("excludes match the end of a path, or its start after a backslash", () => {
  const files = tree("d/top/a", "d/sub/top/b", "d/sub/c.PDB", "d/sub/obj/d", "d/obj/e");
  expect(destinations("Source: d\\*; Excludes: \\top, *.pdb, sub\\obj; Flags: recursesubdirs", files)).toEqual([
    "obj\\e",
    "sub\\top\\b",
  ]);
});

test("keeps empty folders and braces in names", () => {
  const files = tree("d/{a}/b/", "d/full/{f}");
  const { tables } = modelOf("[Files]\nSource: d\\*; DestDir: {app}; Flags: recursesubdirs createallsubdirs", files);
  expect(tables.dirs.map(({ name }) => name)).toEqual(["{app}\\{{a}\\b\\"]);
  expect(tables.files[1].destination).toBe("{app}\\full\\{{f}");
});

test("stores a source once, in a way that suits all its entries", () => {
  const entries = "[Files]\nSource: a; DestDir: x; Flags: ignoreversion\nSource: A; DestDir: y; Flags: nocompression";
  const { tables, storedFiles } = modelOf(entries, tree("a"));
  expect(tables.files.map(({ location }) => location)).toEqual([-1, 0, 0]);
  expect(storedFiles).toMatchObject([{ compress: false, needsVersion: true }]);
  expect(modelOf(`MergeDuplicateFiles=no\n${entries}`, tree("a")).storedFiles).toHaveLength(2);
});

test("tells apart names that Windows tells apart", () => {
  expect(destinations("Source: d/*", tree("d/ß", "d/ss", "d/ı", "d/i"))).toEqual(["i", "ss", "ß", "ı"]);
});
