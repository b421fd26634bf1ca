import { nearestName } from "@/compiler/diagnostics/problems";
import type { Vocabulary } from "@/compiler/service/answers";
import type { Finding } from "../kinds/kind";
import { UNIT_HEADING } from "../pascal/units";
import type { Spec } from "../schema";
import { findVariable, isFixed, namedValues } from "../variables/find-variable";
import { namedControls, namedPages, storedSpecOf } from "./code-names";
import { LineIndex, replaceRanges, type TextRange } from "./text-range";

type Routine = { name: string; heading: string; help: string; noun: string; namesIn(spec: Spec): string[] };

function valueNames(spec: Spec): string[] {
  return namedValues(spec).flatMap((named) => (isFixed(named) ? [] : named.entry.name));
}

/** The library's routines that the author's code may rely on. Each takes a name from the designer first. */
export const DESIGNER_API: readonly Routine[] = [
  {
    name: "SsValue_Get",
    heading: "function SsValue_Get(Name: String): String",
    help: "The value of a field or a variable. A check box has '1' or '0'.",
    noun: "field or variable",
    namesIn: valueNames,
  },
  {
    name: "SsValue_Set",
    heading: "procedure SsValue_Set(Name: String; Value: String)",
    help: "Sets a field or a variable as if someone had entered the value. The page follows.",
    noun: "field or variable",
    namesIn: valueNames,
  },
  {
    name: "SsFind_Control",
    heading: "function SsFind_Control(Name: String): TControl",
    help: "The control of a field, or one that has a name in code.",
    noun: "control",
    namesIn: (spec) => namedControls(spec).map(({ name }) => name),
  },
  {
    name: "SsFind_PageID",
    heading: "function SsFind_PageID(Name: String): Integer",
    help: "The ID of one of your pages, by its name in code.",
    noun: "page",
    namesIn: (spec) => namedPages(spec).map(({ name }) => name),
  },
];

export function vocabularyOf(spec: Spec): Vocabulary {
  const names = DESIGNER_API.map(({ name, namesIn }) => [name, namesIn(spec).map((each) => ({ name: each }))]);
  return { routines: DESIGNER_API, names: Object.fromEntries(names) };
}

export const UNKNOWN_NAME = "unknown-designer-name";

export type UnknownName = { range: TextRange; message: string; nearest?: string };

// Strings and comments are matched too, so that calls inside them are passed over.
const CALLS =
  /\b(Ss[a-z]+_\w+)\s*\(\s*'((?:(?!\{#)[^'\r\n])*)'(?=\s*[,)])|'[^'\r\n]*'|\/\/.*|^[ \t]*;.*|\{[^}]*\}|\(\*[\s\S]*?\*\)/dgim;

/** The names that code gives to those routines, and that the project does not have. */
export function* unknownNames(text: string, configured: Spec): Generator<UnknownName> {
  // A script of ours that was imported again has its names in its own copy of the library.
  if (!/Ss(Value|Find)_/i.test(text) || text.includes(UNIT_HEADING)) return;
  const spec = storedSpecOf(configured);
  for (const { 1: called, 2: name = "", indices } of text.matchAll(CALLS)) {
    const routine = called && DESIGNER_API.find((each) => each.name.toLowerCase() === called.toLowerCase());
    const known = routine ? routine.namesIn(spec) : [];
    if (!routine || known.some((each) => each.toLowerCase() === name.toLowerCase())) continue;
    const range = new LineIndex(text).rangeOf(...(indices?.[2] ?? [0, 0]));
    if (routine.namesIn === valueNames && findVariable(spec, name)) {
      yield { range, message: `${name} is fixed when you build. Write '{#${name}}' for its value.` };
    } else {
      const nearest = nearestName(name, known);
      const message = `The project has no ${routine.noun} named "${name}".`;
      yield { range, nearest, message: nearest ? `${message} Did you mean "${nearest}"?` : message };
    }
  }
}

export function* checkDesignerNames(text: string, spec: Spec): Generator<Finding<{ text: string }>> {
  for (const { range, message, nearest } of unknownNames(text, spec)) {
    yield {
      severity: "error",
      code: UNKNOWN_NAME,
      message: `Line ${range.startLineNumber}: ${message}`,
      field: "text",
      range,
      fix: nearest
        ? { title: `Change to ${nearest}`, values: { text: replaceRanges(text, [range], nearest) } }
        : undefined,
    };
  }
}
