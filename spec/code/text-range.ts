import { applyTextChanges } from "./text-change";

/** Lines and columns count from 1. Unlike offsets, they do not depend on how lines end. */
export type TextRange = { startLineNumber: number; startColumn: number; endLineNumber: number; endColumn: number };

export type TextPoint = { lineNumber: number; column: number };

/** Converts between offsets and lines in one text. */
export class LineIndex {
  private readonly starts: number[];

  constructor(readonly text: string) {
    this.starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), ({ 0: ending, index }) => index + ending.length)];
  }

  pointAt(offset: number): TextPoint {
    let [low, high] = [1, this.starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.starts[middle] as number) <= offset) low = middle + 1;
      else high = middle;
    }
    return { lineNumber: low, column: offset - (this.starts[low - 1] as number) + 1 };
  }

  offsetAt({ lineNumber, column }: TextPoint): number {
    return (this.starts[lineNumber - 1] ?? this.text.length) + column - 1;
  }

  rangeOf(start: number, end = start): TextRange {
    const [from, to] = [this.pointAt(start), this.pointAt(end)];
    return {
      startLineNumber: from.lineNumber,
      startColumn: from.column,
      endLineNumber: to.lineNumber,
      endColumn: to.column,
    };
  }
}

export function lengthInLines(text: string): string {
  const count = text.split("\n").length;
  return `${count} ${count === 1 ? "line" : "lines"}`;
}

/** The ranges must not overlap. */
export function replaceRanges(text: string, ranges: readonly TextRange[], replacement: string): string {
  const lines = new LineIndex(text);
  const changes = ranges.map((range) => ({
    start: lines.offsetAt({ lineNumber: range.startLineNumber, column: range.startColumn }),
    end: lines.offsetAt({ lineNumber: range.endLineNumber, column: range.endColumn }),
    text: replacement,
  }));
  return applyTextChanges(text, changes);
}
