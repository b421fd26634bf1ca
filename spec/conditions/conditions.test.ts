import { describe, expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { checkSpec, emitScript, encodeScript } from "..";
import { listingOf, specWith } from "../testing";
import { literal } from "../text/template";
import { OPERATORS } from "./comparison";
import { describeCondition } from "./describe-condition";
import { REQUIREMENT_PRESETS } from "./requirement-presets";
import { all, any, is, isNot } from "./testing";
import { TESTS } from "./tests";

const payload = listingOf("tool.exe");
const PROJECT = {
  components: [{ id: "docs", label: "Manual" }],
  tasks: [{ id: "icon", label: "Icon" }],
  variables: [{ name: "Port" }],
  controls: [
    { type: "radio", name: "Mode", page: "ready", choices: [{ id: "a", type: "choice", label: "Server", value: "s" }] },
  ],
  code: [
    {
      text: "// function Gone: Boolean;\nfunction IsPro(const A, B: String; N: Integer): Boolean;\nbegin\n  Result := A + B = IntToStr(N);\nend;",
    },
  ],
};
const docs = is("component", { component: "docs" });
const icon = is("task", { task: "icon" });
const isPro = is("function", { call: "IsPro('a''; {#x}', '', -2)" });

const specOf = (changes) => specWith({ ...PROJECT, ...changes });
const scriptOf = (changes) => emitScript(specOf(changes), payload).text;

function problemsOf(changes) {
  const problems = checkSpec(specOf(changes), { payload, assets: [] });
  return problems.filter(({ field }) => /condition|If$/.test(field?.name ?? "")).map(({ code }) => code);
}

function diagnosticsOf(changes) {
  return compileText(encodeScript(emitScript(specOf(changes), payload)), { "files/tool.exe": "x" }).diagnostics;
}

describe("checks", () => {
  test.each([
    [all(), "empty-condition"],
    [any(docs, all()), "empty-condition"],
    [is("component"), "incomplete-test"],
    [is("value", { operator: "empty" }), "incomplete-test"],
    [is("value", { value: "{var:Port}", operator: "numberIs", operand: "eighty" }), "invalid-test"],
    [is("value", { value: "{var:Mode}", operand: "client" }), "unknown-choice"],
    [is("installedVersion", { operator: "between", version: "2", upTo: "1.9" }), "invalid-test"],
    [is("file", { path: "tool.exe" }), "invalid-test"],
    [is("file", { path: "{app}\\*.exe" }), "invalid-test"],
    [is("file", { path: "{uninstallexe}" }), "test-too-early"],
    [is("registryKey", { key: "HKLM\\Software" }), "invalid-test"],
    [is("switch", { name: "Mode=x" }), "invalid-test"],
    [is("pendingRestart", { renames: false }), "invalid-test"],
    [is("language"), "only-language"],
    [is("function", { call: "Gone" }), "unknown-function"],
    [is("function", { call: "IsPro('a', 'b')" }), "invalid-test"],
    [is("function", { call: "IsPro('a', 'b', 'c')" }), "invalid-test"],
    [is("function", { call: "IsPro('a', 'b', 1); Abort" }), "invalid-test"],
  ])("%j is reported", (condition, code) => {
    expect(problemsOf({ registry: [{ condition }] })).toEqual([code]);
  });

  test.each([
    [{ requirements: [{ condition: icon }] }, ["test-too-early"]],
    [{ requirements: [{ condition: docs }] }, ["test-too-early"]],
    [{ requirements: [{ condition: is("value", { value: "{var:Mode}", operand: "s" }) }] }, ["test-sees-default"]],
    [{ components: [...PROJECT.components, { condition: icon }] }, ["test-too-early"]],
    [{ tasks: [...PROJECT.tasks, { condition: icon }, { condition: docs }] }, ["test-too-early"]],
    [{ pages: [{ after: "folder", condition: all(docs, icon) }] }, ["test-too-early", "test-sees-default"]],
    [{ pages: [{ after: "components", condition: docs }] }, []],
    [{ pages: [{ after: "tasks", condition: all(docs, icon, isPro) }] }, []],
    [{ install: { uninstaller: false }, registry: [{ condition: is("upgrade") }] }, ["unlisted-product"]],
    [{ requirements: [{}] }, ["idle-requirement"]],
    [{ requirements: [{ condition: is("value", { value: "1", operator: "ticked" }) }] }, []],
  ])("where a test stands matters: %j", (changes, codes) => {
    expect(problemsOf(changes)).toEqual(codes);
  });
});

describe("the script", () => {
  test("every test compiles without a warning, whatever its text", () => {
    const text = `{app}\\{var:Port}${literal("';{#x}//\"")}`;
    const tests = Object.entries(TESTS).map(([type, { fields }]) => {
      const templates = Object.entries(fields).filter(([, { control }]) => control.type === "template");
      return is(type, Object.fromEntries(templates.map(([name]) => [name, text])));
    });
    const comparisons = Object.keys(OPERATORS).map((operator) => isNot("value", { value: text, operator }));
    const registry = [...tests, ...comparisons, isPro].map((condition, index) => ({ name: `${index}`, condition }));
    const product = { appId: "\"it's {#x}" };
    expect(diagnosticsOf({ product, registry, install: { listedIf: isPro } })).toEqual([]);
  });

  test("every preset compiles", () => {
    expect(diagnosticsOf({ requirements: REQUIREMENT_PRESETS.map((preset) => preset.values()) })).toEqual([]);
  });

  test("file types are refreshed when the project writes any", () => {
    const refresh = (changes) => /ChangesAssociations=(\w+)/.exec(scriptOf(changes))?.[1];
    const key = "Software\\Classes\\.tool";
    expect(refresh({ registry: [{ key: "Software\\ClassesOfMine" }] })).toBeUndefined();
    expect(refresh({ registry: [{ key }, { key, condition: icon }] })).toBe("yes");
    expect(refresh({ registry: [{ key }], install: { refresh: "never" } })).toBeUndefined();
    expect(refresh({ install: { refresh: "custom" } })).toBe("yes");
    expect(
      scriptOf({
        registry: [
          { key, condition: is("silent") },
          { key, condition: is("upgrade") },
        ],
      }),
    ).toContain("Result := (WizardSilent or SsInstalled_Exists);");
  });

  test("an installer can do without an uninstaller", () => {
    const script = scriptOf({ install: { uninstaller: false, listedIf: is("silent") } });
    expect(script).toContain("Uninstallable=no");
    expect(script).not.toContain("CreateUninstallRegKey");
  });
});

test.each([
  [
    all(docs, any(icon, isNot("upgrade"))),
    "Component “Manual” is chosen and (task “Icon” is ticked or this is a first install)",
  ],
  [{ ...any(is("silent"), is("architecture")), not: true }, "Setup does not run silently and Windows is not 64-bit"],
  [isNot("value", { value: "{var:Mode}", operand: "s" }), "Mode is not Server"],
  [isNot("value", { value: "{var:Port}", operator: "contains", operand: "8" }), "Port does not contain “8”"],
  [is("installedVersion", { operator: "between", version: "1" }), "The installed version is from 1 through …"],
  [isNot("pendingRestart", { update: true }), "No restart is pending for files to replace, Windows Update"],
  [is("registryValue", { key: "Software\\A" }), "Value (Default) of HKLM Software\\A in Setup's view exists"],
])("%j reads as a sentence", (condition, sentence) => {
  expect(describeCondition(condition, { spec: specOf({}), payload, assets: [] })).toBe(sentence);
});
