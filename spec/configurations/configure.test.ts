import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { applyEdits, checkSpec, emitScript, encodeScript } from "..";
import { installedFiles } from "../installed-files";
import { listingOf, specWith } from "../testing";
import { checkAllConfigurations } from "./check-all";
import { configurationOf } from "./choose";
import { configure, installerName } from "./configure";
import { CONFIGURATION_PRESETS } from "./presets";

const files = { payload: listingOf("tool.exe", "debug.dll"), assets: [] };
const inTest = { type: "configuration", configuration: "test" };
const setChannel = (value) => [{ id: "row", type: "value", variable: "channel", value }];

const spec = specWith({
  product: { name: "Tool{var:Channel}", version: "{var:Version}" },
  variables: [
    { name: "Version", type: "text", value: "2.0" },
    { id: "channel", name: "Channel", type: "text" },
    { name: "Title", type: "text", value: "{product:name} {var:version}" },
  ],
  configurations: [
    {
      id: "test",
      name: "Test",
      architecture: "x64",
      versionSuffix: "-beta",
      suffix: "-t",
      values: setChannel(" {{β}"),
    },
    { id: "release", name: "Release" },
  ],
  components: [{ id: "debug", label: "Debugging", condition: inTest }],
  shortcuts: [{}, { name: "Debug", component: "debug" }],
  registry: [
    { name: "Plain", data: "{app}" },
    { name: "Title", data: "{var:Title}" },
    { name: "Trace", condition: { type: "all", of: [inTest, { type: "component", component: "debug" }] } },
  ],
});

test("a configuration fills in its values and keeps only its own entries", () => {
  const [release, trial] = [configure(spec, { configuration: "release" }), configure(spec, { configuration: "TEST" })];
  expect(release.registry.map(({ data }) => data)).toEqual(["{app}", "Tool 2.0"]);
  expect(release.shortcuts).toEqual([spec.shortcuts[0]]);
  expect(trial.product).toMatchObject({ name: "Tool {β}", architecture: "x64" });
  expect(trial.registry).toMatchObject([{}, { data: "Tool {{β} 2.0" }, { condition: { type: "component" } }]);
  expect([release, trial].map(installerName)).toEqual(["Tool-2.0-setup", "Tool-{β}-2.0-setup-t"]);
  expect(emitScript(trial, files.payload).text).toContain('#define Title "Tool {β} 2.0"');
});

test.each(["test", "release"])("the script of %s compiles", (configuration) => {
  const script = encodeScript(emitScript(spec, files.payload, { configuration }));
  expect(compileText(script, { "files/tool.exe": "x", "files/debug.dll": "x" }).diagnostics).toEqual([]);
});

test.each([
  ["2.0", "Release"],
  ["2.0-BETA", "Test"],
  ["2.0-beta.3", "Test"],
  ["2.0-betamax", "Release"],
])("version %s is built as %s", (version, name) => {
  const configured = configure(spec, { defines: { VERSION: version } });
  expect([configured.product.version, configurationOf(configured).name]).toEqual([version, name]);
});

test("the files of another configuration's rule do not fall to a wider rule", () => {
  const rules = [{}, { source: "debug.dll", condition: inTest }];
  const shared = specWith({ configurations: spec.configurations.map(({ id, name }) => ({ id, name })), files: rules });
  const installedBy = (configuration) => installedFiles({ ...files, spec: configure(shared, { configuration }) });
  expect(installedBy("release")).toEqual(["{app}\\tool.exe"]);
  expect(installedBy("test")).toEqual(["{app}\\tool.exe", "{app}\\debug.dll"]);
});

test("an edit leaves all other entries the same objects", () => {
  const before = configure(spec);
  const after = configure(
    applyEdits(spec, [{ type: "update", list: "registry", id: "registry0", values: { data: "x" } }]),
  );
  expect(before.registry[0]).toBe(spec.registry[0]);
  expect(after.registry[1]).toBe(before.registry[1]);
  for (const part of ["product", "files", "variables", "shortcuts"]) expect(after[part], part).toBe(before[part]);
  expect(configure(before)).toBe(before);
});

test("a problem names its configurations, unless all have it", () => {
  const broken = applyEdits(spec, [
    { type: "update", list: "configurations", id: "test", values: { mainProgram: "gone.exe" } },
    { type: "set", section: "product", values: { appId: "" } },
  ]);
  expect(
    checkAllConfigurations(broken, files)
      .filter(({ field }) => field?.section === "product")
      .map(({ message }) => message),
  ).toEqual(['In Test: The main program "gone.exe" is not among the files.', "The App ID cannot be empty."]);
});

test("installers of one name are an error with a fix", () => {
  const clashing = specWith({ configurations: [{ name: "A" }, { name: "Big B" }] });
  const [problem] = checkAllConfigurations(clashing, files);
  expect(problem.message).toBe("A and Big B both make Tool-1.2-setup.exe.");
  expect(checkAllConfigurations(applyEdits(clashing, problem.fix.edits), files)).toEqual([]);
});

test("plain text cannot wait for Setup", () => {
  const late = specWith({ product: { publisher: "{var:Late} {var:Typo}" }, variables: [{ name: "Late" }] });
  expect(checkSpec(late, files).map(({ code }) => code)).toEqual(["not-fixed", "unknown-variable"]);
});

test.each(CONFIGURATION_PRESETS)("the preset $label has no problems", ({ edits }) => {
  const result = applyEdits(specWith(), edits(specWith()));
  expect(result.configurations).not.toEqual([]);
  expect(checkAllConfigurations(result, files)).toEqual([]);
});
