import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { checkSpec, emitScript, encodeScript } from "../..";
import { listingOf, specWith } from "../../testing";

const payload = listingOf("tool.exe");
const problemsOf = (changes) => checkSpec(specWith(changes), { payload, assets: [] }).map(({ code }) => code);
const scriptOf = (changes) => emitScript(specWith(changes), payload);

test.each([
  [{ type: "portableMode", folder: "{app}\\x" }, "invalid-path"],
  [{ type: "portableMode", marker: "a\\b" }, "invalid-file-name"],
  [{ type: "portableMode", condition: { type: "portable" } }, "invalid-test"],
  [{ type: "launcher", condition: { type: "portable" } }, "invalid-test"],
  [{ type: "folderRules" }, "no-rule"],
  [{ type: "folderRules", mustHold: "C:\\host.exe" }, "invalid-path"],
  [{ type: "folderRules", lastPart: "a\\b" }, "invalid-file-name"],
  [{ type: "folderRules", noSpaces: true }, "refuses-usual-folder"],
  [{ type: "passwordFirst" }, "missing-password"],
  [{ type: "notice" }, "missing-text"],
  [{ type: "fixedSwitches" }, "missing-switches"],
  [{ type: "fixedSwitches", switches: "/DIR=C:\\My Tool" }, "invalid-switch"],
  [{ type: "fixedSwitches", switches: "/ALLUSERS" }, "invalid-switch"],
])("%j is reported as %s", (recipe, code) => {
  expect(problemsOf({ recipes: [recipe] })).toEqual([code]);
});

test("the script holds a password only as a hash, which differs between products", () => {
  const recipes = [{ type: "passwordFirst", password: "open sesame" }];
  const [one, other] = ["One", "Other"].map((appId) => scriptOf({ product: { appId }, recipes }).text);
  expect(one).not.toContain("sesame");
  expect(other).not.toContain(/'[\da-f]{64}'/.exec(one)[0]);
});

test("a password in a fixed variable would be in the script, and is reported", () => {
  const changes = {
    variables: [{ name: "Word", type: "text", value: "open sesame" }],
    recipes: [{ type: "passwordFirst", password: "{var:Word}" }],
  };
  expect(scriptOf(changes).text).toContain("open sesame");
  expect(problemsOf(changes)).toEqual(["secret-in-the-open"]);
});

test("switches are parted at spaces, but not within quotes or constants", () => {
  const switches = '/SILENT  /DIR="C:\\My {{1}" /LOG={param:Log|a b}';
  expect(scriptOf({ recipes: [{ type: "fixedSwitches", switches }] }).text.replace(/\s+/g, " ")).toContain(
    "SsRelaunch_With(['/SILENT', '/DIR=C:\\My {1}', '/LOG=' + SsOperand_Expand('{param:Log|a b}')]);",
  );
});

test("portable mode holds back each shortcut, its check box, each registry value and each refresh", () => {
  const script = scriptOf({
    shortcuts: [{ location: "desktop", offer: "ticked" }],
    registry: [{ key: "Software\\Classes\\.x", data: "x" }],
    recipes: [{ type: "addToPath" }, { type: "portableMode" }],
  });
  const lines = script.text.match(/^(Root: |Name: "?(desktopicon|\{autodesktop)).*/gm);
  const [, check] = /function (\w+): Boolean;\s+begin\s+Result := not SsPortable_IsOn;/.exec(script.text);
  expect(lines.map((line) => line.includes(check))).toEqual([true, true, true]);
  expect(script.text.match(/^\w+(?==not SsPortable_IsOn)/gm).sort()).toEqual([
    "ChangesAssociations",
    "ChangesEnvironment",
    "Uninstallable",
  ]);
  expect(compileText(encodeScript(script), { "files/tool.exe": "x" }).diagnostics).toEqual([]);
});
