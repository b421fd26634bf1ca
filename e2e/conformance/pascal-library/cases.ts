import {
  declaredName,
  SCRIPT_CLASSES,
  SCRIPT_CONSTANTS,
  SCRIPT_EVENTS,
  SCRIPT_FUNCTIONS,
  SCRIPT_NATIVE_FUNCTIONS,
  SCRIPT_TYPES,
  SCRIPT_VARIABLES,
  type ScriptClass,
} from "@/compiler/engine/script-api";
import { type Case, QUICK_SETUP } from "../support/case";
import { LANGUAGE_USES } from "./language";
import { callOf, isProcedural, memberUses, named, program, typeUses, variableOf } from "./usage";

const CLASSES_PER_CASE = 16;

function lineageOf(name: string | undefined): ScriptClass[] {
  const found = SCRIPT_CLASSES.find((each) => each.name === name);
  return found ? [found, ...lineageOf(found.parent)] : [];
}

const classCases = Array.from({ length: Math.ceil(SCRIPT_CLASSES.length / CLASSES_PER_CASE) }, (_, index) => {
  const classes = SCRIPT_CLASSES.slice(index * CLASSES_PER_CASE, (index + 1) * CLASSES_PER_CASE);
  return [`classes-from-${classes[0]?.name}`, program(classes.flatMap(({ name }) => memberUses(lineageOf(name))))];
});

const handlers = SCRIPT_TYPES.filter(({ definition }) => isProcedural(definition));
const byAttribute = (event: string, copy: number): string =>
  `<event('${declaredName(event)}')>\n${event.replace(/ \w+/, `$&${copy}`)}`;

const accepted = {
  language: program(LANGUAGE_USES),
  functions: program([...SCRIPT_FUNCTIONS, ...SCRIPT_NATIVE_FUNCTIONS].map((each) => callOf(each))),
  // In an `array of const` a constant keeps its own type.
  "constants-and-variables": program([
    ...SCRIPT_CONSTANTS.map(({ name }) => `Format('', [${name}])`),
    ...SCRIPT_VARIABLES.map(({ name, type }) => `${variableOf(type)} := ${name}`),
  ]),
  types: program(
    SCRIPT_TYPES.flatMap(({ name, definition }) => typeUses(name, definition)),
    handlers.map(({ name, definition }) => named(definition, `Like${name}`)),
  ),
  events: program([], [...SCRIPT_EVENTS]),
  "events-by-attribute": program(
    [],
    SCRIPT_EVENTS.flatMap((event) => [byAttribute(event, 1), event, byAttribute(event, 2)]),
  ),
  ...Object.fromEntries(classCases),
};

/** The help lists the first three, but the official compiler does not know them. */
const refused = {
  "absent-TCanvas.Draw": program(["v_tcanvas.Draw(0, 0, v_tgraphic)"]),
  "absent-TNewStaticText.ForceLTRReading": program(["v_tnewstatictext.ForceLTRReading := True"]),
  "absent-TNewCheckListBox.Sorted": program(["v_tnewchecklistbox.Sorted := True"]),
  "absent-TForm.VertScrollBar": program(["v_tobject := v_tform.VertScrollBar"]),
  "write-to-read-only-property": program(["v_tstrings.Count := 1"]),
  "read-from-write-only-property": program(["v_ansistring := v_tricheditviewer.RTFText"]),
};

export const cases: Case[] = Object.entries({ ...accepted, ...refused }).map(([name, code]) => ({
  name,
  script: `${QUICK_SETUP}${code}`,
}));
