import { expect, test } from "vitest";
import { applyEdits, checkSpec } from "..";
import { checkAllConfigurations } from "../configurations/check-all";
import { listingOf, specWith } from "../testing";
import { removalOf } from "./removal";
import { nameRefusal, renameEdits } from "./rename";
import { usesOf } from "./uses";

const files = { payload: listingOf("tool.exe"), assets: [] };
const port = { list: "controls", id: "port" };
const help = { list: "components", id: "help" };
const chosen = (component) => ({ type: "component", not: false, component });

const spec = specWith({
  product: { publisher: "{var:port} Ltd" },
  code: [{ text: "Log(SsVar_Get('Port') + SsVar_Get('Portal'));" }],
  pages: [{ id: "server", title: "Server" }],
  controls: [{ id: "port", type: "text", page: "server", name: "Port", caption: "Port" }],
  variables: [{ name: "Portal", type: "runtime", sources: [{ id: "row", type: "environment", name: "X_{var:Port}" }] }],
  languages: [
    { id: "en", name: "english" },
    { id: "de", name: "german" },
  ],
  translations: [
    { of: "controls/port/caption", language: "german", text: "Anschluss" },
    { of: "components/help/label", language: "german", text: "Hilfe" },
  ],
  setupTypes: [
    { id: "full", label: "Full" },
    { id: "small", label: "Small" },
  ],
  components: [
    { id: "help", label: "Help" },
    { id: "samples", label: "Samples", parent: "help" },
    { id: "core", label: "Core", types: ["full", "small"] },
  ],
  registry: [
    { id: "a", name: "a", data: "{var:PORT} {{var:Port} {{{var:Port} {var:Portal}", component: "help" },
    { id: "b", name: "b", condition: { type: "any", not: false, of: [chosen("samples"), chosen("core")] } },
  ],
});
const places = (fields) => fields.map(({ id, section, name }) => `${id ?? section}.${name}`);
const without = (entry, from = spec) => applyEdits(from, removalOf(from, [entry]).edits);
const problemsWith = (code, from) => checkSpec(from, files).filter((problem) => problem.code === code);

test("uses are found in texts, code, rows, references and conditions", () => {
  expect(places(usesOf(spec, port))).toEqual(["product.publisher", "code0.text", "variables0.sources", "a.data"]);
  expect(places(usesOf(spec, help))).toEqual(["a.component"]);
  expect(places(usesOf(spec, { list: "components", id: "core" }))).toEqual(["b.condition"]);
});

test("a rename rewrites its uses, but neither plain braces nor longer names", () => {
  expect(applyEdits(spec, renameEdits(spec, port, "Gate"))).toMatchObject({
    product: { publisher: "{var:Gate} Ltd" },
    code: [{ text: "Log(SsVar_Get('Gate') + SsVar_Get('Portal'));" }],
    controls: [{ name: "Gate" }],
    variables: [{ name: "Portal", sources: [{ name: "X_{var:Gate}" }] }],
    registry: [{ data: "{var:Gate} {{var:Port} {{{var:Gate} {var:Portal}" }, {}],
  });
});

test("of two with one name, the second takes no uses with it", () => {
  const twice = specWith({ variables: [{ name: "A" }, { name: "A" }], registry: [{ data: "{var:A}" }] });
  expect(renameEdits(twice, { list: "variables", id: "variables1" }, "B")).toHaveLength(1);
});

test("invalid and taken names are refused", () => {
  expect(nameRefusal(spec, port, "PORT")).toBeUndefined();
  expect(nameRefusal(spec, port, "portal")).toBe("A variable is already named Portal.");
  for (const name of ["", "1a", "a b", "a}"]) expect(nameRefusal(spec, port, name)).toMatch(/starts with a letter/);
});

test("what belongs to an entry goes with it", () => {
  expect(without({ list: "pages", id: "server" })).toMatchObject({ controls: [], translations: [{ text: "Hilfe" }] });
  expect(without(help)).toMatchObject({ components: [{ id: "core" }], translations: [{ text: "Anschluss" }] });
  expect(without({ list: "languages", id: "de" }).translations).toEqual([]);
  expect(without({ list: "setupTypes", id: "full" }).components[2].types).toEqual(["small"]);
});

test("uses of a deleted component become errors, and only their fixes widen them", () => {
  const after = without(help);
  expect(after.registry).toBe(spec.registry);
  const problems = problemsWith("missing-reference", after);
  expect(problems.map(({ field }) => field)).toEqual(removalOf(spec, [help]).uses);
  expect(problems.map(({ fix }) => fix.title)).toEqual(["Change to “Every install”", "Remove the test"]);
  const fixed = applyEdits(
    after,
    problems.flatMap(({ fix }) => fix.edits),
  );
  expect(fixed.registry).toMatchObject([{ component: "" }, { condition: { of: [chosen("core")] } }]);
});

test("uses of a deleted field become problems that one new variable mends", () => {
  const after = without(port);
  const problems = problemsWith("unknown-variable", after);
  expect(places(problems.map(({ field }) => field))).toEqual(expect.arrayContaining(["a.data", "product.publisher"]));
  expect(problemsWith("unknown-variable", applyEdits(after, problems[0].fix.edits))).toEqual([]);
});

test("a test of a deleted configuration is reported, though builds decide it", () => {
  const condition = { type: "configuration", not: true, configuration: "test" };
  const configured = specWith({
    configurations: [{ id: "test", name: "Test" }, { name: "Release" }],
    registry: [{ condition }],
  });
  const problems = checkAllConfigurations(without({ list: "configurations", id: "test" }, configured), files);
  expect(problems.map(({ code }) => code)).toContain("missing-reference");
});
