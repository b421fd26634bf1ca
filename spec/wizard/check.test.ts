import { expect, test } from "vitest";
import { applyEdits, checkSpec } from "..";
import { listingOf, specWith } from "../testing";

const surroundings = { payload: listingOf("tool.exe"), assets: [] };
const choices = (...values) =>
  values.map((value, index) => ({ id: `c${index}`, type: "choice", label: "Text", value }));

function withControls(...controls) {
  const usual = (index) => ({ type: "text", page: "pages0", name: `Field${index}` });
  return specWith({
    pages: [{ title: "Page" }],
    controls: controls.map((each, index) => ({ ...usual(index), ...each })),
  });
}

test.each([
  ["off-the-page", [{ x: 400 }]],
  ["off-the-page", [{ type: "multiline", y: -5, height: 900 }]],
  ["covers-page", [{}, { page: "folder", y: 60 }]],
  ["missing-page", [{}, { page: "gone" }]],
  ["unshown-control", [{}, { page: "components", y: 200 }]],
  ["field-while-installing", [{}, { page: "installing", y: 100 }]],
  ["overlapping-fields", [{}, { y: 10 }]],
  ["duplicate-variable-name", [{}, { name: "field0", y: 40 }]],
  ["no-choices", [{ type: "dropdown" }]],
  ["duplicate-choice", [{ type: "dropdown", choices: choices("a", "A") }]],
  ["cramped-choices", [{ type: "radio", choices: choices("a", "b") }]],
  ["refused-default", [{ type: "dropdown", choices: choices("a"), value: "b" }]],
  ["refused-default", [{ type: "number", value: "0", minimum: "1" }]],
  ["refused-default", [{ type: "checkbox", value: "maybe" }]],
  ["refused-default", [{ type: "folder", value: "Data" }]],
  ["invalid-pattern", [{ pattern: "[a" }]],
  ["invalid-limit", [{ type: "number", maximum: "1.5" }]],
  ["empty-range", [{ type: "number", minimum: "9", maximum: "1" }]],
  ["invalid-extension", [{ type: "file", extensions: "a|b" }]],
  ["invalid-address", [{ type: "link", url: "example.com" }]],
  ["no-image", [{ type: "image" }]],
  ["secret-in-message", [{ type: "password", message: "Not {var:Field0}" }]],
  ["empty-page", []],
])("%s is found, and its fix mends it", (code, controls) => {
  const spec = withControls(...controls);
  const problems = checkSpec(spec, surroundings);
  expect(problems.map((problem) => problem.code)).toEqual([code]);
  if (problems[0].fix) expect(checkSpec(applyEdits(spec, problems[0].fix.edits), surroundings)).toEqual([]);
});

test("defaults that people are meant to change, or that only Setup knows, are no fault", () => {
  const spec = withControls(
    { required: true, pattern: "###" },
    { type: "checkbox", required: true, y: 30 },
    { type: "folder", value: "{app}\\Data", mustExist: true, y: 60 },
  );
  expect(checkSpec(spec, surroundings)).toEqual([]);
});

test.each([
  ["no-document", { id: "license" }],
  ["unknown-page", { id: "password" }],
  ["invalid-file-name", { id: "startMenu", group: "A:B" }],
  ["unreachable-outcome", { id: "finished", outcomes: ["a", "b"].map((id) => ({ id, type: "outcome", text: id })) }],
])("a standard page has the problem %s", (code, page) => {
  expect(checkSpec(specWith({ standardPages: [page] }), surroundings).map((problem) => problem.code)).toEqual([code]);
});
