import { expect, test } from "vitest";
import { checkSpec, emitScript } from "../..";
import { listingOf, specWith } from "../../testing";

const payload = listingOf("tool.exe", "data/a.txt");
const codesOf = (changes) => checkSpec(specWith(changes), { payload, assets: [] }).map(({ code }) => code);
const scriptOf = (changes) => emitScript(specWith(changes), payload).text;

test.each([
  [{ type: "patch", from: "1.10", upTo: "1.9" }, "empty-range"],
  [{ type: "patch", from: "first" }, "invalid-version"],
  [{ type: "removeProduct" }, "missing-product"],
  [{ type: "removeProduct", name: "M*" }, "matches-too-much"],
  [{ type: "removeProduct", findBy: "upgradeCode", code: "1234" }, "invalid-code"],
  [{ type: "removeProduct", findBy: "code", code: "{8f1c6a52-0d3b-4e7a-9c41-5b2d7e9f0a13}_is1" }, "own-product"],
  [{ type: "closeApp", programs: "bin\\tool.exe" }, "invalid-file-name"],
  [{ type: "keepChoices", folder: false, components: false, tasks: false }, "nothing-chosen"],
  [{ type: "leaveGroup", oldName: ".." }, "invalid-file-name"],
  [{ type: "backUp", folder: "{tmp}\\old" }, "invalid-path"],
  [{ type: "keepSettings" }, "missing-path"],
  [{ type: "keepSettings", paths: "{app}\\" }, "whole-install-folder"],
  [{ type: "keepSettings", paths: "{app}\\*" }, "whole-install-folder"],
  [{ type: "userData", paths: "{app}\\data\n{userappdata}" }, "deletes-shared-folder"],
  [{ type: "userData", paths: "{userappdata}\\Tool*" }, "invalid-path"],
  [{ type: "userData", keys: "HKCU\\Software\\" }, "invalid-key"],
  [{ type: "userData", keys: "HKLM\\Software\\Microsoft\\Windows" }, "invalid-key"],
  [{ type: "uninstallMedia", use: "file", file: "data" }, "missing-source"],
  [{ type: "uninstallMedia" }, "nothing-chosen"],
])("%j is reported as %s", (recipe, code) => {
  expect(codesOf({ recipes: [recipe] })).toEqual([code]);
});

test("what would delete files that are still wanted is an error", () => {
  expect(codesOf({ recipes: [{ type: "patch" }, { type: "removeDropped" }] })).toEqual(["patch-removes-files"]);
  const scriptTexts = [{ section: "Files", text: 'Source: "files\\tool.exe"; DestDir: "{app}\\copy"' }];
  expect(codesOf({ scriptTexts, recipes: [{ type: "removeDropped" }] })).toEqual(["unseen-files"]);
});

test("finding the installed version needs an uninstaller", () => {
  const changes = { install: { uninstaller: false }, recipes: [{ type: "checkVersion" }] };
  expect(codesOf(changes)).toEqual(["recipe-needs-uninstaller"]);
});

test.each([
  [{}, undefined],
  [{ condition: { type: "task", task: "more" } }, undefined],
  [{ keep: true }, ""],
  [{ overwrite: "never", component: "data" }, ""],
  [{ condition: { type: "switch", name: "Go" } }, ""],
  [{ moreFlags: "onlyifdestfileexists" }, ""],
  [{ overwrite: "newer", component: "data" }, "if WizardIsComponentSelected('data') then "],
])("a rule with %j spares its files from being dropped: %j", (rule, gate) => {
  const script = scriptOf({
    components: [{ id: "data", name: "data", label: "Data" }],
    tasks: [{ id: "more", name: "more", label: "More" }],
    files: [{}, { source: "data", ...rule }],
    recipes: [{ type: "removeDropped" }],
  });
  expect(/^ *(.*)SsDropped_Spare\(.*'a\.txt'/m.exec(script)?.[1]).toBe(gate);
});

test("Setup does not warn that an unticked component stays when a recipe removes it", () => {
  const components = [{ label: "Data" }];
  expect(scriptOf({ components })).not.toContain("disablenouninstallwarning");
  expect(scriptOf({ components, recipes: [{ type: "removeDropped" }] })).toContain("disablenouninstallwarning");
});
