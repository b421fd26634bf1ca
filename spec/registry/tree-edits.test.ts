import { expect, test } from "vitest";
import { applyEdits } from "..";
import { specWith } from "../testing";
import { entriesUnder, keyTree, searchEntries } from "./tree";
import { landingOf, relocateKey, relocateValues } from "./tree-edits";

const spec = specWith({
  registry: [
    { name: "Home", onUninstall: "removeKey" },
    { key: "software\\acme\\TOOL\\Plugins\\Zip", name: "On", data: "Needle" },
    { key: "Software\\Acme\\Toolbox", name: "home" },
  ],
});
const { byId } = keyTree(spec);
const [acme, tool, zip, toolbox] = ["", "\\tool", "\\tool\\plugins\\zip", "\\toolbox"].map((rest) =>
  byId.get(`hka\\software\\acme${rest}`),
);
const after = (edits) => applyEdits(spec, edits).registry.map(({ root, key, name }) => `${root}\\${key}:${name}`);

test("keys that differ only in case are one, and count all under them", () => {
  expect(acme.children.map(({ name, total }) => [name, total])).toEqual([
    ["Tool", 2],
    ["Toolbox", 1],
  ]);
  expect(entriesUnder(tool).map(({ name }) => name)).toEqual(["Home", "On"]);
});

test("a key moves with all that is under it, but without a neighbour of a longer name", () => {
  expect(after(relocateKey(tool, landingOf(tool, byId.get("hkcu"), false)))).toEqual([
    "HKCU\\Tool:Home",
    "HKCU\\Tool\\Plugins\\Zip:On",
    "HKA\\Software\\Acme\\Toolbox:home",
  ]);
});

test("a copy beside the original gets a number", () => {
  expect(after(relocateKey(tool, landingOf(tool, acme, true), true)).slice(3)).toEqual([
    "HKA\\Software\\Acme\\Tool 2:Home",
    "HKA\\Software\\Acme\\Tool 2\\Plugins\\Zip:On",
  ]);
});

test("a key goes neither into itself nor where it is, and a root goes nowhere", () => {
  expect(landingOf(tool, zip, true)).toBeUndefined();
  expect(landingOf(tool, acme, false)).toBeUndefined();
  expect(landingOf(byId.get("hkcu"), acme, false)).toBeUndefined();
});

test("a moved value overwrites nothing, and no longer removes a whole key", () => {
  expect(applyEdits(spec, relocateValues(tool.entries, toolbox, false)).registry[0]).toMatchObject({
    key: "Software\\Acme\\Toolbox",
    name: "Home 2",
    onUninstall: "removeValue",
  });
  expect(relocateValues(tool.entries, tool, false)).toEqual([]);
});

test("search looks at keys, names and data", () => {
  const found = (text) => searchEntries(spec, text).map(({ name }) => name);
  expect([found("needle"), found("HOME"), found("toolbox")]).toEqual([["On"], ["Home", "home"], ["home"]]);
});
