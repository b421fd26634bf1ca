import type { EmittedScript } from "../emit/emit-script";
import type { Origin } from "../emit/script-text";
import type { FieldRef } from "../parts";
import type { Spec } from "../schema";
import { LineIndex, type TextPoint, type TextRange } from "./text-range";

export const SOURCE_LISTS = ["code", "scriptTexts"] as const;

/** An entry that the author types: a code file, or script text. */
export type SourceRef = { list: (typeof SOURCE_LISTS)[number]; id: string };

export type Source = SourceRef & { name: string; text: string; isPascal: boolean };

/** Without a source, the range is in the generated script. */
export type Location = { source?: SourceRef; range: TextRange };

export function sourcesOf({ code, scriptTexts }: Spec): Source[] {
  return [
    ...code.map(({ id, name, text }): Source => ({ list: "code", id, name, text, isPascal: true })),
    ...scriptTexts.map(
      ({ id, name, text, section }): Source => ({ list: "scriptTexts", id, name, text, isPascal: section === "Code" }),
    ),
  ];
}

export function isSameSource(a: SourceRef | undefined, b: SourceRef | undefined): boolean {
  return a !== undefined && a.list === b?.list && a.id === b.id;
}

export function asSource(field: FieldRef | undefined): SourceRef | undefined {
  const isSource = field && "list" in field && (field.list === "code" || field.list === "scriptTexts");
  return isSource ? { list: field.list as SourceRef["list"], id: field.id } : undefined;
}

type Stretch = Origin & { source: SourceRef; linesAbove: number };

/** Finds the author's text in the generated script, and back. Each source starts a line there. */
export class ScriptMap {
  readonly lines: LineIndex;
  private readonly origins: Origin[];
  private readonly stretches: Stretch[];

  constructor({ text, origins }: Pick<EmittedScript, "text" | "origins">) {
    this.lines = new LineIndex(text);
    this.origins = origins;
    this.stretches = origins.flatMap((origin) => {
      const source = asSource(origin.field);
      return source ? { ...origin, source, linesAbove: this.lines.pointAt(origin.start).lineNumber - 1 } : [];
    });
  }

  offsetOf(source: SourceRef, { lineNumber, column }: TextPoint): number | undefined {
    const stretch = this.stretches.find((each) => isSameSource(each.source, source));
    return stretch && this.lines.offsetAt({ lineNumber: lineNumber + stretch.linesAbove, column });
  }

  /** What runs on beyond a source is cut at its end. */
  locate({ start, end }: { start: number; end: number }): Location {
    const stretch = this.stretches.find((each) => each.start <= start && start <= each.end);
    if (!stretch) return { range: this.lines.rangeOf(start, end) };
    const range = this.lines.rangeOf(start, Math.min(end, stretch.end));
    range.startLineNumber -= stretch.linesAbove;
    range.endLineNumber -= stretch.linesAbove;
    return { source: stretch.source, range };
  }

  /** What the author edits to change this place, or else the nearest before it on its line. */
  fieldAt(point: TextPoint): FieldRef | undefined {
    const offset = this.lines.offsetAt(point);
    const { source, range } = this.locate({ start: offset, end: offset });
    if (source) return { ...source, name: "text", range };
    const lineStart = offset - point.column + 1;
    return this.origins.findLast(({ start, end }) => start <= offset && lineStart <= end)?.field;
  }

  /** The last character of the source that ends just before the offset, with only blanks and comments between. */
  endBefore(offset: number): Location | undefined {
    const { text } = this.lines;
    const stretch = this.stretches.findLast(({ end }) => end <= offset);
    if (
      !stretch ||
      text
        .slice(stretch.end, offset)
        .replace(/^\/\/.*/gm, "")
        .trim() !== ""
    )
      return undefined;
    const end = text.slice(0, stretch.end).trimEnd().length;
    const location = this.locate({ start: end - 1, end });
    return location.source && location;
  }
}
