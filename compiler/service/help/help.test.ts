import { expect, test } from "vitest";
import { CONSTANT_FORMS, CONSTANTS } from "../../engine/constants";
import { SECTION_NAMES } from "../../engine/entry-sections";
import { getLibrary } from "../../pascal/library";
import { FUNCTIONS } from "../../preprocess/functions";
import { DIRECTIVE_TABLES, ENTRY_SECTIONS } from "../sections/line-parts";
import { constantHelp } from "./constants";
import { DIRECTIVE_HELP } from "./directives";
import { FLAG_HELP, PARAMETER_HELP, SECTION_HELP } from "./entries";
import { EVENT_HELP } from "./events";
import { FUNCTION_HELP } from "./functions";
import { helpFor } from "./help-table";
import { MACRO_HELP } from "./preprocessor";

const namesOf = (table) => [...table.values()].map(({ name }) => name);
const sections = [...ENTRY_SECTIONS.values()];
const directives = [...DIRECTIVE_TABLES.values()].flatMap((table) =>
  Object.keys(table).filter((name) => !table[name].obsolete),
);

test.each([
  ["directive", DIRECTIVE_HELP, directives],
  ["support function", FUNCTION_HELP, namesOf(getLibrary().routines)],
  ["event", EVENT_HELP, namesOf(getLibrary().events)],
  ["section", SECTION_HELP, SECTION_NAMES],
  ["flag", FLAG_HELP, sections.flatMap(({ flags }) => flags)],
  ["parameter", PARAMETER_HELP, ["Flags", ...sections.flatMap(({ parameters }) => Object.keys(parameters))]],
])("every %s has help, and nothing else has", (_what, table, names) => {
  const described = [...table.keys()].filter((name) => !name.includes("."));
  expect(new Set(described)).toEqual(new Set(names.map((name) => name.toLowerCase())));
});

test("every constant and every function of the preprocessor has help", () => {
  expect([...CONSTANTS, ...CONSTANT_FORMS.map(({ prefix }) => prefix)].filter((name) => !constantHelp(name))).toEqual(
    [],
  );
  expect(Object.keys(FUNCTIONS).filter((name) => !helpFor(MACRO_HELP, name))).toEqual([]);
});
