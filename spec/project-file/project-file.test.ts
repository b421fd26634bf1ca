import { readFileSync } from "node:fs";
import Ajv from "ajv";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { applyEdits } from "..";
import { awkwardSpecs } from "../emit/testing/awkward-spec";
import { EVERY_KIND } from "../emit/testing/every-kind";
import { specWith } from "../testing";
import { formatProjectFile, SCHEMA_FILE } from "./format-project-file";
import { formatJsonSchema } from "./json-schema";
import { parseProjectFile } from "./parse-project-file";

const SPECS = [EVERY_KIND, ...fc.sample(awkwardSpecs, { numRuns: 2, seed: 1 }).map(({ spec }) => spec)];
const SMALL = specWith({ product: { name: "Größe 工具 \uFFFD" }, registry: [{ type: "dword", data: "1" }] });
const TEXT = formatProjectFile(SMALL);

const parse = (text) => parseProjectFile(Buffer.from(text));
const fitsSchema = new Ajv().compile(JSON.parse(formatJsonSchema()));

test("the published JSON Schema is current (`npm run schema` renews it)", () => {
  expect(readFileSync(`public/${SCHEMA_FILE}`, "utf8")).toBe(formatJsonSchema());
  expect(JSON.parse(TEXT).$schema).toBe(`./${SCHEMA_FILE}`);
});

test.each(SPECS)("project %# is read back as it was, and fits the schema with and without its defaults", (spec) => {
  const text = formatProjectFile(spec);
  expect(parse(text).spec).toEqual(spec);
  for (const json of [JSON.parse(text), spec]) expect([fitsSchema(json), fitsSchema.errors]).toEqual([true, null]);
});

test("the text does not depend on the order of keys, and one edit changes one line", () => {
  const reversed = JSON.parse(JSON.stringify(EVERY_KIND), (_key, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
  );
  expect(formatProjectFile(reversed)).toBe(formatProjectFile(EVERY_KIND));
  const next = formatProjectFile(applyEdits(SMALL, [{ type: "set", section: "product", values: { version: "2" } }]));
  expect(next).toBe(TEXT.replace('"version": "1.2"', '"version": "2"'));
});

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16", iconv.encode(TEXT, "utf16")],
  ["big-endian UTF-16 without a mark", iconv.encode(TEXT, "utf16be")],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("saved with %s, it is the same project", (_, bytes) => {
  expect(parseProjectFile(bytes).spec).toEqual(SMALL);
});

/** The line of TEXT on which `part` stands. */
const lineOf = (part) => TEXT.slice(0, TEXT.indexOf(part)).split("\n").length;

test.each([
  ['"version"', '"Version"', 'product: There is no field "Version". Did you mean "version"?'],
  ['"dword"', '"DWORD"', 'registry[0].type: Invalid option: expected one of "string"'],
  ['"1.2"', "1.2", "product.version: Invalid input: expected string, received number"],
  ['"formatVersion": 1', '"formatVersion": "1"', 'no "formatVersion" number'],
  ['"formatVersion": 1', '"formatVersion": 9', "newer Setupsmith"],
])("%s changed to %s is refused on its line, and by the schema", (part, change, cause) => {
  const text = TEXT.replace(part, change);
  expect(parse(text)).toMatchObject({ ok: false, line: lineOf(part), message: expect.stringContaining(cause) });
  expect(fitsSchema(JSON.parse(text))).toBe(false);
});

test.each([
  ['"1.2"', "NaN", 'expected a value, found "NaN"'],
  ['"1.2"', "'1.2'", `found "'"`],
  ['"1.2"', '"C:\\Tool"', "backslash"],
  ['"1.2"', '"1.2', "closing quote"],
  ['"data": "1"', '"data": "1",', "comma after it"],
  ['"version"', '// note\n"version"', "cannot hold comments"],
  ['"version"', '<<<<<<< HEAD\n"version"', "merge conflict"],
  ['"version"', '"name"', '"name" is set twice'],
  ['"1.2"', "[".repeat(300), "nested too deeply"],
])("broken JSON %# is refused on its line", (part, change, cause) => {
  const text = TEXT.replace(part, change).replaceAll("\n", "\r\n");
  expect(parse(text)).toMatchObject({ ok: false, line: lineOf(part), message: expect.stringContaining(cause) });
});

test("an empty file, one in a code page, and one with many faults each get a short message", () => {
  expect(parse("\n").message).toBe("This file is empty.");
  expect(parseProjectFile(iconv.encode(TEXT, "cp1252"))).toMatchObject({
    line: lineOf("Größe"),
    message: expect.stringContaining("Save it as UTF-8"),
  });
  expect(parse(JSON.stringify({ formatVersion: 1, run: Array(100).fill(1) })).message).toMatch(/; and 97 more$/);
});
