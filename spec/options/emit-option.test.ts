import fc from "fast-check";
import { expect, test } from "vitest";
import { compileText } from "@/compiler/testing/compile-text";
import { checkSpec, emitScript, encodeScript } from "..";
import { listingOf, specWith } from "../testing";
import { literal } from "../text/template";
import { scriptName } from "./script-name";

const payload = listingOf("tool.exe");
const chosen = (component) => ({ type: "component", component });
const codesOf = (changes) => checkSpec(specWith(changes), { payload, assets: [] }).map(({ code }) => code);

function compiled(changes) {
  const script = emitScript(specWith(changes), payload);
  const { model, diagnostics } = compileText(encodeScript(script), { "files/tool.exe": "x" });
  expect(diagnostics).toEqual([]);
  return { model, text: script.text.replaceAll("\r", "") };
}

test("a plain tree needs no code and no setup type, and lists parents first", () => {
  const { text } = compiled({
    components: [
      { label: "Manual", parent: "docs", followsParent: false },
      { label: "Program", fixed: true },
      { id: "docs", label: "Help & more", ticked: false, alone: true },
    ],
    tasks: [{ label: "Open .txt files", heading: "Files:", ticked: false }],
  });
  expect(text).toContain(String.raw`[Types]
Name: "custom"; Description: "Custom installation"; Flags: iscustom

[Components]
Name: "program"; Description: "Program"; Types: custom; Flags: fixed
Name: "help_more"; Description: "Help & more"; Flags: checkablealone
Name: "help_more\manual"; Description: "Manual"; Flags: dontinheritcheck

[Tasks]
Name: "open_txt_files"; Description: "Open .txt files"; GroupDescription: "Files:"; Flags: unchecked
`);
  expect(text).not.toContain("[Code]");
});

test("needs, rules and conditions compile without a warning", () => {
  const rules = [{ id: "r", type: "tick", lock: true, condition: chosen("a") }];
  const { model } = compiled({
    components: [
      { id: "a", label: "A" },
      { label: "B", needs: ["a"], condition: chosen("a"), rules },
    ],
    tasks: [
      { id: "t", label: "T", component: "a" },
      { label: "U", needs: ["t"], rules },
    ],
  });
  expect(model.tables.tasks.map(({ check }) => check)).toEqual(["SsTasks_Offers('t')", ""]);
});

test("any labels, names and parents give a script with distinct names", () => {
  const word = fc.constantFrom("a", "A", "not", "1st", "é", "工", "a b", "a\\b", "x;y", "{", "a2");
  const option = fc.record({
    label: word.map(literal),
    name: fc.oneof(word, fc.constant("")),
    parent: fc.constantFrom("", "gone", "components0", "components1", "components2", "components3"),
  });
  fc.assert(
    fc.property(fc.array(option, { minLength: 1, maxLength: 6 }), (components) => {
      const names = compiled({ components }).model.tables.components.map(({ name }) => name);
      expect(new Set(names).size).toBe(components.length);
    }),
    { seed: 37, numRuns: 60 },
  );
});

test("a stored name outlives a new label and a newcomer", () => {
  const { components } = specWith({ components: [{ label: "Docs" }, { id: "old", label: "Manuals", name: "docs" }] });
  expect([scriptName(components, "old"), scriptName(components, "components0")]).toEqual(["docs", "docs2"]);
});

const A = { id: "a", label: "A" };
const B = { id: "b", label: "B" };

test.each([
  ["missing-label", { components: [{}] }],
  ["invalid-name", { tasks: [{ ...A, name: "a b" }] }],
  ["duplicate-name", { components: [A, B].map((each) => ({ ...each, name: "x" })) }],
  ["duplicate-name", { tasks: [{ ...A, name: "desktopicon" }], shortcuts: [{ location: "desktop", offer: "ticked" }] }],
  ["circular-parent", { components: [A, B].map((each) => ({ ...each, parent: each === A ? "b" : "a" })) }],
  [
    "circular-need",
    {
      components: [
        { ...A, needs: ["b"] },
        { ...B, parent: "a" },
      ],
    },
  ],
  ["impossible-need", { tasks: [{ ...A, needs: ["b"] }, B].map((each) => ({ ...each, exclusive: true })) }],
  ["lone-choice", { tasks: [{ ...A, exclusive: true }, B] }],
  ["fixed-choice", { components: [{ ...A, fixed: true }, B].map((each) => ({ ...each, exclusive: true })) }],
  ["test-too-early", { tasks: [A, { ...B, condition: { type: "task", task: "a" } }] }],
  ["two-custom-types", { setupTypes: [A, B].map((each) => ({ ...each, custom: true })) }],
  ["no-custom-type", { setupTypes: [A], components: [B] }],
])("%s", (code, changes) => {
  expect(codesOf(changes)).toContain(code);
});
