import type { Condition } from "../conditions/condition";
import { gatedLines } from "./build-conditions";
import type { Gathered } from "./gather-files";
import { type LineParameters, LineReader } from "./line-parameters";
import { holdsDirectives, isBlank, isComment, isScriptSection, type ScriptLine } from "./script-line";
import { type FoundVariable, ScriptVariables } from "./script-variables";
import { type Stretch, stretchesOf } from "./stretches";
import type { Trace } from "./trace";

/** A line that can become an item. */
export type PlannedLine = LineParameters & { line: ScriptLine; condition: Condition | null; comment: string };

/** A stretch, with what it can become. If it does, the comments directly above it go with it. */
export type Planned = Stretch & {
  isCandidate: boolean;
  variable?: FoundVariable;
  items: PlannedLine[];
  /** How many of the stretches before it are that comment. */
  above: number;
  comment: string;
};

export type Plan = { inputs: FoundVariable[]; stretches: Planned[] };

function commentOf(lines: readonly ScriptLine[]): string {
  return lines.map(({ written }) => written.replace(/^\s*(;|\/\/) ?/, "").trimEnd()).join("\n");
}

function commentsAbove(stretches: readonly Stretch[], index: number): Stretch[] {
  const isFiller = (at: number, test: typeof isBlank): boolean =>
    stretches[at]?.sort === "filler" && stretches[at].lines.every(test);
  let start = index;
  // In a section of entries, a comment that stands apart still belongs to what follows.
  const mayStandApart = stretches[index]?.sort !== "define";
  for (let at = index - 1; isFiller(at, isComment) || (mayStandApart && isFiller(at, isBlank)); at--) {
    if (isFiller(at, isComment)) start = at;
  }
  return stretches.slice(start, index);
}

export function planImport(trace: Trace, gathered: Gathered, defines: Readonly<Record<string, string>>): Plan {
  const names = new ScriptVariables(trace, defines);
  const stretches = stretchesOf(trace.lines);
  const found = stretches.map((stretch) => (stretch.sort === "define" ? names.of(stretch) : undefined));
  const inputs = names.inputs();
  const variables = new Map(
    [...found.flatMap((each) => each ?? []), ...inputs].map((each) => [each.name.toLowerCase(), each]),
  );
  const reader = new LineReader(gathered, variables, (name) => names.isDefinedByScript(name));

  function itemsOf({ sort, section, lines }: Stretch, comment: string): PlannedLine[] {
    // What an include that was not supplied does to a variable is unknown.
    const isGated =
      sort === "block" && isScriptSection(section) && !holdsDirectives(section) && trace.missingIncludes.length === 0;
    const gated = isGated ? (gatedLines(lines, (name) => variables.get(name.toLowerCase())) ?? []) : [];
    const wanted =
      sort === "entry" || sort === "directive" ? [{ line: lines[0], condition: null, comments: [] }] : gated;
    const items = wanted.flatMap(({ line, condition, comments }, index) => {
      const read = reader.read(line);
      const all = [index === 0 ? comment : "", commentOf(comments)].filter(Boolean).join("\n");
      return read ? { ...read, line, condition, comment: all } : [];
    });
    return items.length === wanted.length ? items : [];
  }

  const planned = stretches.map((stretch, index): Planned => {
    const above = /^(filler|text|code)$/.test(stretch.sort) ? [] : commentsAbove(stretches, index);
    const comment = commentOf(above.flatMap(({ lines }) => lines)).trimEnd();
    const [variable, items] = [found[index], itemsOf(stretch, comment)];
    const isCandidate = variable !== undefined || items.length > 0 || stretch.sort === "code";
    return { ...stretch, isCandidate, variable, items, above: above.length, comment };
  });
  return { inputs, stretches: planned };
}
