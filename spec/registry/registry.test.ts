import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { applyEdits, checkSpec, emitScript, encodeScript } from "..";
import { listingOf, specWith } from "../testing";
import { hexOf, parseBytes, textOf, withEditedText } from "./bytes";
import { parseAddress, productKey } from "./keys";
import { PRESETS, presetEntries, progId } from "./presets";

const payload = listingOf("tool.exe");
const check = (spec) => checkSpec(spec, { payload, assets: [] });
const contextOf = (changes) => ({ spec: specWith(changes), payload, assets: [] });
const linesOf = (changes) =>
  emitScript(specWith(changes), payload)
    .text.split("\r\n")
    .filter((line) => line.startsWith("Root"));
const variables = [{ name: "Profile", value: "main" }];

test.each([
  ["removes-publisher-key", { key: "software\\ACME", onUninstall: "removeKey" }],
  ["removes-publisher-key", { key: "Software\\Acme\\{var:Profile}", onUninstall: "removeKey" }],
  ["removes-shared-key", { key: "Software\\{var:Profile}", onUninstall: "removeKey" }],
  ["removes-shared-key", { key: "Software\\{%VENDOR}", action: "deleteKey" }],
  ["removes-shared-key", { key: "Software\\{sysuserinfoorg}", action: "deleteKey" }],
  ["removes-shared-key", { key: "Software\\WOW6432Node", action: "deleteKey" }],
  ["removes-shared-key", { root: "HKCR", key: "CLSID", action: "deleteKey" }],
  ["removes-shared-key", { root: "HKU", key: ".DEFAULT", action: "deleteKey" }],
  ["removes-foreign-key", { root: "HKCR", key: ".txt\\OpenWithProgids", onUninstall: "removeKey" }],
  ["replaces-path", { root: "HKU", key: ".DEFAULT\\Environment", name: "Path", action: "deleteValue" }],
  ["invalid-key", { root: "HKU", key: "Software\\Acme" }],
  ["invalid-registry-data", { type: "dword", data: "" }],
  ["invalid-registry-data", { type: "dword", data: "1{var:Profile}" }],
  ["not-a-number", { type: "dword", data: "{var:Profile}" }],
])("%s is reported for %j, and its fix mends it", (code, entry) => {
  const spec = specWith({ variables, registry: [entry] });
  const problems = check(spec);
  expect(problems).toMatchObject([{ code }]);
  if (problems[0].fix) expect(check(applyEdits(spec, problems[0].fix.edits))).toEqual([]);
});

test("a value that is always overwritten is reported, but not alternatives or other views", () => {
  const condition = { type: "upgrade", not: false };
  expect(check(specWith({ registry: [{ name: "a" }, { name: "A", key: "Software\\Acme\\Tool" }] }))).toMatchObject([
    { code: "duplicate-registry-value", field: { id: "registry0" } },
  ]);
  expect(check(specWith({ registry: [{ name: "a" }, { name: "a", condition }, { name: "a", view: "32" }] }))).toEqual(
    [],
  );
});

test("a machine-wide root is allowed where the entry asks for the scope", () => {
  const condition = { type: "scope", not: false, scope: "machine" };
  expect(check(specWith({ install: { scope: "ask" }, registry: [{ root: "HKLM", condition }] }))).toEqual([]);
});

test("the 64-bit view is passed over on 32-bit Windows", () => {
  const registry = [{ key: "Software\\Tool", view: "64", onUninstall: "keep" }];
  const line = 'Root: HKA64; Subkey: "Software\\Tool"; ValueType: string';
  expect(linesOf({ registry })).toEqual([expect.stringMatching(/^Root: HKA64;.*; Check: (IsWin64|SsCondition1)$/)]);
  expect(linesOf({ registry, product: { architecture: "x64" } })).toEqual([line]);
});

test("deletions come before what is written, wherever they are listed", () => {
  const key = "Software\\Tool";
  expect(
    linesOf({
      registry: [
        { key, type: "none", onUninstall: "keep" },
        { key, action: "deleteKey" },
      ],
    }),
  ).toEqual([`Root: HKA; Subkey: "${key}"; Flags: deletekey`, `Root: HKA; Subkey: "${key}"`]);
});

test.each([
  ["Ordinateur\\HKEY_CURRENT_USER\\Software\\Acme\\", { root: "HKCU", key: "Software\\Acme" }],
  ["[HKEY_CLASSES_ROOT\\.txt]", { root: "HKCR", key: ".txt" }],
  [" hklm:\\Software ", { root: "HKLM", key: "Software" }],
  ["HKU", { root: "HKU", key: "" }],
  ["Software\\Acme", undefined],
])("the address %s is read", (address, path) => {
  expect(parseAddress(address)).toEqual(path);
});

test.each(PRESETS.map((preset) => [preset.id, preset]))("the preset %s checks and compiles cleanly", (_id, preset) => {
  const product = { name: "7 {Tools} & more", publisher: "Äcme, Inc." };
  const spec = specWith({ product, registry: presetEntries(preset, contextOf({ product }), "notes") });
  expect(check(spec)).toEqual([]);
  const { diagnostics } = compileText(encodeScript(emitScript(spec, payload)), { "files/tool.exe": "x" });
  expect(diagnostics).toEqual([]);
});

test.each([
  [{ name: "Tool", publisher: "Äcme, Inc." }, "AcmeInc.Tool.notes"],
  [{ name: "7-Zip", publisher: "" }, "App7Zip.notes"],
  [{ name: "工具", publisher: "" }, "App7E9F0A13.notes"],
  [{ name: "x".repeat(60), publisher: "" }, `${"x".repeat(33)}.notes`],
])("%j has a valid ProgId", (product, id) => {
  expect(progId(contextOf({ product }), "notes")).toBe(id);
});

test("editing the text of bytes changes only what was touched", () => {
  const bytes = parseBytes("00,01 41 ff");
  expect(textOf(bytes)).toBe("··A·");
  expect(hexOf(withEditedText(bytes, "·A·", 0))).toBe("01 41 ff");
  expect(hexOf(withEditedText(bytes, "·A·", 1))).toBe("00 41 ff");
  expect(hexOf(withEditedText(bytes, "··é·", 3))).toBe("00 01 c3 a9 ff");
});

test("the product's key keeps a variable in its name as a variable, and other braces as text", () => {
  expect(productKey(specWith({ product: { name: "{var:Name} {app}" } }))).toBe("Software\\Acme\\{var:Name} {{app}");
});
