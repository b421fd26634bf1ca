import { UNIT_SOURCES } from "../generated/pascal-units";

// A unit is a file in `units/`. Every global name in `step-list.pas` starts with `SsStepList_`, so a script gets just
// the units that it names. A routine that a unit declares `forward` and never writes is a hook, which kinds fill.

export type Hook = { name: string; heading: string; resultType?: string };

export type Unit = { text: string; hooks: Hook[] };

/** The first line of each unit in a script, before its name. */
export const UNIT_HEADING = "// ---- Setupsmith library: ";

const STRINGS_AND_COMMENTS = /'[^'\n]*'|\/\/.*/g;
const FORWARD = /^((?:function|procedure) (\w+)(?:\([^)]*\))?(?:: (\w+))?;) forward;/gm;

function prefixOf(fileName: string): string {
  return `ss${fileName.replaceAll("-", "")}_`;
}

function hooksOf(text: string): Hook[] {
  const declared = Array.from(text.matchAll(FORWARD), ([, heading = "", name = "", resultType]) => ({
    name,
    heading,
    resultType,
  }));
  return declared.filter(({ heading }) => text.indexOf(heading) === text.lastIndexOf(heading));
}

const UNITS = new Map(
  Object.entries(UNIT_SOURCES).map(([name, text]) => [
    prefixOf(name),
    { text: `${UNIT_HEADING}${name}\n${text.trim()}`, hooks: hooksOf(text) },
  ]),
);

/** The units that some code needs, each after those that it needs itself. */
export function unitsNamedIn(code: string): Unit[] {
  const seen = new Set<Unit>();
  const ordered: Unit[] = [];
  function visit(text: string): void {
    for (const [prefix] of text.replace(STRINGS_AND_COMMENTS, "").matchAll(/\bss[a-z]+_/gi)) {
      const unit = UNITS.get(prefix.toLowerCase());
      if (!unit || seen.has(unit)) continue;
      seen.add(unit);
      visit(unit.text);
      ordered.push(unit);
    }
  }
  visit(code);
  return ordered;
}
