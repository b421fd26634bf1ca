// The twin of units/pattern.pas. Both count in UTF-16 units, and neither backtracks, so no pattern is slow.

/** `ranges` holds the first and the last character of each range. */
type Step = { ranges: [string, string][]; negated: boolean; least: number; most: number };

export type Pattern = { alternatives: Step[][] } | { fault: string };

const ITEM = /\*|(?<item>\[!?(?:\\.|[^\\\]])*\]|\\.|[^\\[|+{*])(?<count>\+|\{\d{1,4}(?:,\d{0,4})?\})?/sy;

const FAULTS: Record<string, string> = {
  "[": "A [ is never closed. Write \\[ for the bracket itself.",
  "\\": "It ends in a \\. Write \\\\ for a backslash.",
  "+": "A + has nothing to repeat. Write \\+ for the sign itself.",
  "{": "A count is written as {5}, {2,5} or {2,}, after what it repeats. Write \\{ for the brace itself.",
};

function setOf(item: string): Pick<Step, "ranges" | "negated"> {
  if (item === "?") return { ranges: [], negated: true };
  if (item === "#") return { ranges: [["0", "9"]], negated: false };
  if (!item.startsWith("[")) return { ranges: [[item.slice(-1), item.slice(-1)]], negated: false };
  const negated = item.startsWith("[!");
  const members = item.slice(negated ? 2 : 1, -1).matchAll(/(\\.|.)(?:-(\\.|.))?/gs);
  return { ranges: Array.from(members, ([, first = "", last = first]) => [first.slice(-1), last.slice(-1)]), negated };
}

function countOf(count = "{1}"): Pick<Step, "least" | "most"> {
  const [least = "", most = least] = count === "+" ? ["1", ""] : count.slice(1, -1).split(",");
  return { least: Number(least), most: most === "" ? Infinity : Number(most) };
}

function faultOf({ ranges, least, most }: Step, source: string): string | undefined {
  if (/^\\[dDwWsS]/.test(source))
    return `This is no regular expression: write # or a set such as [A-Z] for ${source.slice(0, 2)}.`;
  if (source.startsWith("[") && ranges.length === 0) return "A set in brackets is empty.";
  return least > most || ranges.some(([first, last]) => first > last) ? `${source} runs backwards.` : undefined;
}

export function parsePattern(source: string): Pattern {
  const alternatives: Step[][] = [[]];
  for (let place = 0; place < source.length; ) {
    if (source[place] === "|") {
      alternatives.push([]);
      place++;
      continue;
    }
    ITEM.lastIndex = place;
    const match = ITEM.exec(source);
    if (!match) return { fault: FAULTS[source.charAt(place)] ?? "" };
    const { item, count } = match.groups ?? {};
    const step = item ? { ...setOf(item), ...countOf(count) } : { ranges: [], negated: true, least: 0, most: Infinity };
    const fault = faultOf(step, match[0]);
    if (fault) return { fault };
    alternatives.at(-1)?.push(step);
    place += match[0].length;
  }
  return { alternatives };
}

/** `reached` says for each place in the text whether the pattern can have matched up to it. */
function advance(reached: boolean[], { ranges, negated, least, most }: Step, text: string): boolean[] {
  let [runStart, latest] = [0, -1];
  return reached.map((_, place) => {
    const character = text.charAt(place - 1);
    if (ranges.some(([first, last]) => first <= character && character <= last) === negated) runStart = place;
    if (reached[place - least]) latest = place - least;
    return latest >= runStart && place - latest <= most;
  });
}

/** Whether the whole text fits. Nothing fits a faulty pattern. */
export function matchesPattern(text: string, source: string): boolean {
  const pattern = parsePattern(source);
  if ("fault" in pattern) return false;
  const start = Array.from({ length: text.length + 1 }, (_, place) => place === 0);
  return pattern.alternatives.some((steps) =>
    steps.reduce((reached, step) => advance(reached, step, text), start).at(-1),
  );
}
