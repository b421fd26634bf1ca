import type { Span } from "../diagnostics/diagnostic";
import { lastStartingBy } from "../source/search";
import { type SourceLine, spanIn } from "../source/source-line";
import type { Range } from "./findings";

/** The lines of [Code] as one text, with the way back to what the author wrote. */
export class CodeText {
  readonly text: string;
  private readonly starts: number[] = [];

  /** `fallback` is the place of everything if there are no lines. */
  constructor(
    private readonly lines: readonly SourceLine[],
    private readonly fallback: Span,
  ) {
    this.text = lines.map(({ text }) => text).join("\n");
    let start = 0;
    for (const { text } of lines) {
      this.starts.push(start);
      start += text.length + 1;
    }
  }

  spanOf({ start, end }: Range): Span {
    const first = this.lineAt(start);
    const last = this.lineAt(Math.max(start, end - 1));
    if (!first || !last) return this.fallback;
    const head = spanIn(first.line, start - first.start, Math.min(end - first.start, first.line.text.length));
    if (last.line === first.line) return head;
    const tail = spanIn(last.line, 0, Math.min(end - last.start, last.line.text.length));
    return tail.file === head.file && tail.end > head.end ? { ...head, end: tail.end } : head;
  }

  /** The text that the preprocessor put into a line of the author's, if the offset lies in such text or just after. */
  insertionAt(offset: number): (Range & { text: string }) | undefined {
    const found = this.lineAt(offset);
    if (!found) return undefined;
    const { origins, text } = found.line;
    const index = origins.findLastIndex(({ at, verbatim }) => !verbatim && at <= offset - found.start);
    const start = origins[index]?.at;
    const end = origins[index + 1]?.at ?? text.length;
    if (start === undefined || offset - found.start > end || !origins.some(({ verbatim }) => verbatim))
      return undefined;
    return { start: found.start + start, end: found.start + end, text: text.slice(start, end) };
  }

  private lineAt(offset: number): { line: SourceLine; start: number } | undefined {
    const index = lastStartingBy(this.starts, Math.max(offset, 0), (start) => start);
    const line = this.lines[index];
    return line && { line, start: this.starts[index] ?? 0 };
  }
}
