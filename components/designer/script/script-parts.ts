import { changesInParts, type TextChange } from "@/spec/code/text-change";
import { unitLengthAt } from "@/spec/pascal/units";

/** Lines count from 1. */
type Block = { start: number; end: number };

export function libraryUnits(lines: readonly string[]): Block[] {
  return lines.flatMap((line, index) => {
    const length = unitLengthAt(line);
    return length ? { start: index + 1, end: index + length } : [];
  });
}

export function sections(lines: readonly string[]): Block[] {
  const starts = lines.flatMap((line, index) => (/^\[\w+\]$/.test(line) ? index + 1 : []));
  return starts.map((start, index) => ({ start, end: (starts[index + 1] ?? lines.length + 1) - 2 }));
}

/** The text before the library, the library, and the text after it. */
function split(text: string): string[] {
  const lines = text.split(/(?<=\n)/);
  const units = libraryUnits(lines.map((line) => line.trimEnd()));
  const [start, end] = [(units[0]?.start ?? lines.length + 1) - 1, units.at(-1)?.end ?? lines.length];
  return [lines.slice(0, start), lines.slice(start, end), lines.slice(end)].map((part) => part.join(""));
}

/** An edit often changes lines on both sides of the library, whose folds a single change would open. */
export function scriptChanges(before: string, after: string): { changes: TextChange[]; isNewLibrary: boolean } {
  const [old, fresh] = [split(before), split(after)];
  const isNewLibrary = old[1] !== fresh[1];
  const pairs = isNewLibrary ? [[before, after]] : old.map((part, index) => [part, fresh[index]]);
  return { changes: changesInParts(pairs), isNewLibrary };
}
