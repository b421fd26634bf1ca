import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { applyEdits, checkSpec, emitScript, encodeScript } from "..";
import { configure } from "../configurations/configure";
import { typicalTrial } from "../example-path";
import { listingOf, specWith } from "../testing";
import { literal } from "../text/template";
import { expandIn, valueIn } from "./expand";
import { placesOf } from "./places";

const files = { payload: listingOf("tool.exe"), assets: [] };
const codesOf = (changes) => checkSpec(specWith(changes), files).map(({ code }) => code);
const compile = (spec) => compileText(encodeScript(emitScript(spec, files.payload)), { "files/tool.exe": "x" });
const trialOf = (changes, more = {}) => ({
  ...typicalTrial({ ...files, spec: configure(specWith(changes)) }),
  ...more,
});
const answering =
  (answers) =>
  ({ key }) =>
    answers[key] ?? "";

const SOURCES = [
  { id: "a", type: "registry", key: "Software\\Host", name: "Dir", subfolder: "\\plugins" },
  { id: "b", type: "ini", file: "{app}\\a.ini", section: "S", key: "K" },
  { id: "c", type: "environment", name: "HOST_HOME" },
  { id: "d", type: "fileVersion", file: "{sys}\\host.dll" },
  { id: "e", type: "installedFolder" },
  { id: "f", type: "table", key: "{language}", rows: [{ id: "r", type: "row", key: "German", value: "{sd}\\de" }] },
];

describe("a value in a trial", () => {
  const variables = [{ name: "Dir", value: "{app}\\data", sources: SOURCES, switch: "Data", remember: true }];
  const found = { "registry:hklm\\software\\host:dir": "D:\\Host\\", "environment variable host_home": "E:\\" };
  const upgrade = { installedVersion: "1.0", ask: answering({ ...found, "dir in the installed version": "kept" }) };

  test.each([
    ["C:\\Program Files (x86)\\Tool\\data", {}],
    ["D:\\Mine\\data", { folder: "D:\\Mine" }],
    ["C:\\Users\\name\\AppData\\Local\\Programs\\Tool\\data", { scope: "user" }],
    ["C:\\Program Files\\Tool\\data", { architecture: "x86" }],
    ["C:\\de", { language: "german" }],
    ["D:\\Host\\plugins", { ask: answering(found) }],
    ["kept", upgrade],
    ["", { ...upgrade, switches: { data: "" } }],
    ["typed", { ...upgrade, switches: { data: "given" }, entered: { dir: "typed" } }],
  ])("is %j", (expected, more) => {
    expect(valueIn(trialOf({ variables }, more), "DIR")).toBe(expected);
  });

  test.each([
    ["{param:Mode|a%2cb}", "a,b"],
    ["{param:Port|1}", "80"],
    ["{%NONE|{drive:{app}}\\x}", "C:\\x"],
    ["{reg:HKLM\\Software\\Host,Dir|none}\\bin", "D:\\Host\\bin"],
    ["{product:bareAppId}", "8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13"],
    ["{srcexe}", "C:\\Users\\name\\Downloads\\Tool-1.2-setup.exe"],
  ])("%s comes to %s", (source, expected) => {
    expect(expandIn(trialOf({}, { switches: { port: "80" }, ask: answering(found) }), source)).toBe(expected);
  });

  test("a cycle ends", () => {
    expect(valueIn(trialOf({ variables: [{ name: "constructor", value: "x{var:constructor}" }] }), "constructor")).toBe(
      "x",
    );
  });
});

test.each([
  ["invalid-variable-name", { variables: [{ name: "1st" }] }],
  ["duplicate-variable-name", { variables: [{ name: "Port" }, { name: "PORT", type: "text" }] }],
  ["circular-variable", { variables: [{ name: "A", value: "{param:A|{var:a}}" }] }],
  ["circular-variable", { variables: [{ name: "A", value: "{app}" }], install: { folder: "{var:A}\\x" } }],
  ["circular-variable", { variables: [{ name: "A", type: "text", value: "{var:A}" }] }],
  ["not-fixed", { variables: [{ name: "A", type: "text", value: "{app}" }] }],
  ["wrong-type", { variables: [{ name: "A", type: "number", value: "8o" }] }],
  ["reserved-name", { variables: [{ name: "Windows", type: "text" }] }],
  ["invalid-switch", { variables: [{ name: "A", switch: "/A=" }] }],
  ["engine-switch", { variables: [{ name: "A", switch: "Dir" }] }],
  ["secret-in-log", { variables: [{ name: "A", switch: "Key", secret: true }] }],
  [
    "incomplete-source",
    { variables: [{ name: "A", sources: [{ id: "a", type: "registry", key: "HKLM\\Software" }] }] },
  ],
  ["secret-in-log", { variables: [{ name: "A", secret: true }], ini: [{ key: "{var:A}", value: "1" }] }],
  ["invalid-constant", { variables: [{ name: "A", value: "{reg:Software}" }] }],
  ["unclosed-constant", { variables: [{ name: "A", value: "{param:A|{app}" }] }],
  ["unknown-variable", { variables: [{ name: "A", value: "{ini:{var:B},S,K}" }] }],
])("%s is reported", (code, changes) => {
  expect(codesOf(changes)).toEqual([code]);
});

test("neither a secret nor what is made of it is remembered or logged", () => {
  const variables = [
    { name: "Key", secret: true, remember: true },
    { name: "Login", value: "sa:{var:Key}", remember: true },
    { name: "Server", remember: true },
  ];
  const { text } = emitScript(specWith({ variables, run: [{ arguments: "{var:Login}" }] }), files.payload);
  const remembered = Array.from(text.matchAll(/SsMemory_(?:Store\(Key, |Recall\()'(\w+)'/g), ([, name]) => name);
  expect(remembered).toEqual(["Server", "Server"]);
  expect(text).toContain("dontlogparameters");
});

test("the text for /? lists the switches", () => {
  const variables = [
    { name: "Server", switch: "Db", switchHelp: "The database's host, 100%." },
    { name: "Quiet" },
    { name: "Port", switch: "Port" },
  ];
  expect(compile(specWith({ variables })).model.languages[0].messages).toContain(
    "/Db=value\r\nThe database's host, 100%.\r\n/Port=value\r\nSets Port.\r\n",
  );
});

test("uses are found in templates, plain text and code", () => {
  const spec = specWith({
    product: { version: "{var:V}" },
    code: [{ text: "const A = '{#v}';" }],
    variables: [
      { name: "V", type: "text" },
      { name: "W", value: "{{var:V}" },
      { name: "X", value: "{%A|{var:V}}" },
    ],
  });
  expect(placesOf(spec, "V").map((place) => place.id ?? place.section)).toEqual(["product", "code0", "variables2"]);
  expect(placesOf(applyEdits(spec, [{ type: "remove", list: "code", id: "code0" }]), "V")).toHaveLength(2);
});

test("awkward text in variables compiles without a warning, and arrives unchanged", () => {
  const pieces = [
    "'",
    '"',
    "{",
    "}",
    "{#",
    "{app}",
    "{var:Fixed}",
    "%",
    "%n",
    ",",
    "|",
    "\\",
    " ",
    "$&",
    "//",
    "é",
    "工",
  ];
  const awkward = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(awkward, (text) => {
      const spec = specWith({
        variables: [
          { name: "Fixed", type: "text", value: literal(text) },
          { name: "Found", value: literal(text), sources: SOURCES, switch: "Found", switchHelp: text, remember: true },
        ],
        shortcuts: [{ arguments: "{var:Fixed}" }, { location: "startup", arguments: "{param:None|{var:Fixed}}" }],
      });
      const { model, diagnostics } = compile(spec);
      expect(diagnostics).toEqual([]);
      expect(model.tables.icons[0].parameters).toBe(literal(text));
      expect(expandIn(trialOf({}), model.tables.icons[1].parameters)).toBe(text);
    }),
    { seed: 67, numRuns: 40 },
  );
});
