import { UNIT_SOURCES } from "../generated/pascal-units";

// A unit is a file in `units/`. Every global name in `step-list.pas` starts with `SsStepList_`, so a script gets just
// the units that it names. A routine that a unit declares `forward` and never writes is a hook, which kinds fill.

export type Hook = { name: string; heading: string; resultType?: string };

/** `messages` are English texts by name, from lines such as `//: SsPathFailed = Setup could not change %1.` */
export type Unit = { name: string; text: string; hooks: Hook[]; messages: Record<string, string>; needs: string[] };

/** The first line of each unit in a script, before its name. */
export const UNIT_HEADING = "// ---- Setupsmith library: ";

const STRINGS_AND_COMMENTS = /'[^'\n]*'|\/\/.*/g;
const FORWARD = /^((?:function|procedure) (\w+)(?:\([^)]*\))?(?:: (\w+))?;) forward;/gm;
const MESSAGE = /^\/\/: (\w+) = (.*)\n/gm;

function prefixesIn(code: string): string[] {
  return [
    ...new Set(
      code
        .replace(STRINGS_AND_COMMENTS, "")
        .toLowerCase()
        .match(/\bss[a-z]+_/g),
    ),
  ];
}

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

function unitOf(name: string, source: string): Unit {
  const text = `${UNIT_HEADING}${name}\n${source.replace(MESSAGE, "").trim()}`;
  const messages = Array.from(source.matchAll(MESSAGE), ([, key, english = ""]) => [
    key,
    english.replaceAll("%n", "\n"),
  ]);
  return { name, text, hooks: hooksOf(text), messages: Object.fromEntries(messages), needs: prefixesIn(text) };
}

const UNITS = new Map(Object.entries(UNIT_SOURCES).map(([name, source]) => [prefixOf(name), unitOf(name, source)]));

/** How many lines the unit takes in a script, if the line is its heading. */
export function unitLengthAt(line: string): number | undefined {
  const unit = line.startsWith(UNIT_HEADING) ? UNITS.get(prefixOf(line.slice(UNIT_HEADING.length))) : undefined;
  return unit?.text.split("\n").length;
}

/** The units that some code needs, each after those that it needs itself. */
export function unitsNamedIn(code: string): Unit[] {
  const seen = new Set<Unit>();
  const ordered: Unit[] = [];
  function visit(prefixes: string[]): void {
    for (const prefix of prefixes) {
      const unit = UNITS.get(prefix);
      if (!unit || seen.has(unit)) continue;
      seen.add(unit);
      visit(unit.needs);
      ordered.push(unit);
    }
  }
  visit(prefixesIn(code));
  return ordered;
}
