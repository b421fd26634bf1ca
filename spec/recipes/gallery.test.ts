import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { applyEdits, emitScript } from "..";
import { itemOf, kindOf } from "../parts";
import { listingOf, specWith } from "../testing";
import { addedCode } from "./added-code";
import { CARDS, findCards } from "./gallery";
import { recipeReference } from "./reference";

const labelsFor = (query) => findCards(query).flatMap(({ cards }) => cards.map(({ label }) => label));

test("every card has a name of its own, and leads to a field that is there", () => {
  expect(new Set(CARDS.map(({ label }) => label)).size).toBe(CARDS.length);
  for (const card of CARDS) {
    const { edits, field } = card.start(specWith());
    const item = itemOf(applyEdits(specWith(), edits), field);
    expect(Object.keys(kindOf(field, item).fields), card.label).toContain(field.name);
  }
});

test("a search finds cards by all of its words, in any order and case", () => {
  expect(labelsFor("TERMINAL path")).toEqual(["Add to PATH"]);
  expect(labelsFor("reboot")).toContain("Refuse while a restart is pending");
  expect(labelsFor("terminal zebra")).toEqual([]);
  expect(labelsFor("")).toHaveLength(CARDS.length);
});

test("the code that a recipe adds is its own lines under their headings", () => {
  const condition = { type: "switch", name: "Tools" };
  const recipes = [
    { id: "one", type: "addToPath", condition },
    { id: "other", type: "addToPath", folder: "C:\\Other" },
  ];
  const { text, units } = addedCode(emitScript(specWith({ recipes }), listingOf("tool.exe")), "one");
  expect(text).toMatch(/^\[Setup\]\nChangesEnvironment=.*\n\nprocedure SsPhase_Configure;\n {2}if .*'Tools'/);
  expect(text).not.toContain("Other");
  expect(units.map(({ name }) => name)).toEqual(expect.arrayContaining(["environment", "undo"]));
});

test("the reference is current; npm run docs renews it", () => {
  const written = readFileSync(new URL("../../docs/recipe-reference.md", import.meta.url), "utf8");
  expect(written).toBe(recipeReference());
});
