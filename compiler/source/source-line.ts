import type { Span } from "../diagnostics/diagnostic";
import { lastStartingBy } from "./search";

/**
 * Where a stretch of a line came from. The stretch runs from `at` to the next origin. A verbatim one maps character
 * by character; generated text maps as a whole, to whatever the author wrote for it.
 */
export type Origin = { at: number; span: Span; verbatim: boolean };

/** A line as the section parsers see it. Its origins may lie in several lines and files. */
export type SourceLine = { text: string; origins: [Origin, ...Origin[]] };

/** A name or value read from a line. Its text is shorter than its stretch where quotes were doubled. */
export type Phrase = { text: string; line: SourceLine; start: number; end: number };

export function splitLines(file: string, text: string): SourceLine[] {
  let next = 0;
  return text.split(/\r\n?|\n/).map((line) => {
    const span = { file, start: next, end: next + line.length };
    next = span.end + (text.startsWith("\r\n", span.end) ? 2 : 1);
    return { text: line, origins: [{ at: 0, span, verbatim: true }] };
  });
}

/** The index of the last origin that starts at or before an offset, or -1. */
function originIndex({ origins }: SourceLine, offset: number): number {
  return lastStartingBy(origins, offset, ({ at }) => at);
}

export function spanIn(line: SourceLine, start: number, end: number): Span {
  const first = line.origins[originIndex(line, start)] ?? line.origins[0];
  const last = line.origins[originIndex(line, end - 1)] ?? first;
  const from = first.span.start + (first.verbatim ? start - first.at : 0);
  const to = last.verbatim ? last.span.start + end - last.at : last.span.end;
  return {
    file: first.span.file,
    start: from,
    end: Math.max(from, last.span.file === first.span.file ? to : first.span.end),
  };
}

export function spanOf(phrase: Phrase): Span {
  return spanIn(phrase.line, phrase.start, phrase.end);
}

export function sliceLine(line: SourceLine, start: number, end = line.text.length): SourceLine {
  const { origins } = line;
  function originFrom(index: number, from: number): Origin {
    const to = Math.min(origins[index + 1]?.at ?? end, end);
    return { at: from - start, span: spanIn(line, from, to), verbatim: origins[index]?.verbatim ?? true };
  }
  const first = originIndex(line, start);
  const slice: SourceLine = { text: line.text.slice(start, end), origins: [originFrom(first, start)] };
  for (let index = first + 1; (origins[index]?.at ?? end) < end; index++)
    slice.origins.push(originFrom(index, origins[index]?.at ?? end));
  return slice;
}

export function joinLines(first: SourceLine, others: SourceLine[]): SourceLine {
  const joined: SourceLine = { text: first.text, origins: [...first.origins] };
  for (const line of others) {
    for (const { at, span, verbatim } of line.origins)
      joined.origins.push({ at: at + joined.text.length, span, verbatim });
    joined.text += line.text;
  }
  return joined;
}

export function generatedText(text: string, span: Span): SourceLine {
  return { text, origins: [{ at: 0, span, verbatim: false }] };
}

/** Scripts count control characters as blanks, and no Unicode spaces. */
export function skipBlanks(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) <= 32) at++;
  return at;
}

export function phraseOf(line: SourceLine, start = 0, end = line.text.length): Phrase {
  return { text: line.text.slice(start, end), line, start, end };
}

export function trimmedPhrase(line: SourceLine, from = 0, to = line.text.length): Phrase {
  const start = Math.min(skipBlanks(line.text, from), to);
  let end = to;
  while (end > start && line.text.charCodeAt(end - 1) <= 32) end--;
  return phraseOf(line, start, end);
}

/** Part of a phrase. It keeps the whole stretch if the text does not map one to one. */
export function partOf(phrase: Phrase, from: number, to = phrase.text.length): Phrase {
  const text = phrase.text.slice(from, to);
  if (phrase.end - phrase.start !== phrase.text.length) return { ...phrase, text };
  return { text, line: phrase.line, start: phrase.start + from, end: phrase.start + to };
}
