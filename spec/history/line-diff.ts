import { type ChangeObject, diffArrays } from "diff";

/** `before` and `after` are line numbers. A gap stands for unchanged lines that are left out. */
export type DiffLine = { type: "same" | "added" | "removed" | "gap"; text: string; before?: number; after?: number };

export type LineDiff = {
  lines: DiffLine[];
  added: number;
  removed: number;
  /** Time ran out, so all from the first difference to the last counts as replaced. */
  isCoarse: boolean;
  /** There are more lines than those given. */
  isCut: boolean;
};

type Run = Pick<ChangeObject<string[]>, "value"> & { added?: boolean; removed?: boolean };

const CONTEXT_LINES = 3;
const MAX_LINE_LENGTH = 1000;

export function shortened(text: string, length = MAX_LINE_LENGTH): string {
  return text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text;
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
}

function runsOf(from: string[], to: string[], deadline: number): { runs: Run[]; isCoarse: boolean } {
  const shorter = Math.min(from.length, to.length);
  let [head, tail] = [0, 0];
  while (head < shorter && from[head] === to[head]) head++;
  while (head + tail < shorter && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  const [was, now] = [from.slice(head, from.length - tail), to.slice(head, to.length - tail)];
  const replaced = [
    { value: was, removed: true },
    { value: now, added: true },
  ];
  const isPlain = was.length === 0 || now.length === 0;
  const timeout = deadline - Date.now();
  const exact = isPlain ? replaced : timeout > 0 ? diffArrays(was, now, { timeout }) : undefined;
  const runs = [{ value: from.slice(0, head) }, ...(exact ?? replaced), { value: from.slice(from.length - tail) }];
  return { runs: runs.filter(({ value }) => value.length > 0), isCoarse: !exact };
}

/** The changed lines with a few around them. `deadline` is a time as `Date.now` gives it. */
export function diffLines(
  from: string,
  to: string,
  { deadline, maxLines }: { deadline: number; maxLines: number },
): LineDiff {
  const { runs, isCoarse } = runsOf(linesOf(from), linesOf(to), deadline);
  const diff: LineDiff = { lines: [], added: 0, removed: 0, isCoarse, isCut: false };
  let [before, after] = [0, 0];
  function add(line: DiffLine): void {
    if (diff.lines.length < maxLines) diff.lines.push({ ...line, text: shortened(line.text) });
    else diff.isCut = true;
  }
  for (const [place, { value, added, removed }] of runs.entries()) {
    const leading = place > 0 ? CONTEXT_LINES : 0;
    const trailing = place < runs.length - 1 ? CONTEXT_LINES : 0;
    if (added) diff.added += value.length;
    if (removed) diff.removed += value.length;
    for (const [index, text] of value.entries()) {
      if (added) add({ type: "added", text, after: ++after });
      else if (removed) add({ type: "removed", text, before: ++before });
      else {
        const line = { type: "same", text, before: ++before, after: ++after } as const;
        if (index < leading || index >= value.length - trailing) add(line);
        else if (index === leading && leading > 0 && trailing > 0) add({ type: "gap", text: "" });
      }
    }
  }
  return diff;
}
