import type { Problems } from "../diagnostics/problems";
import type { SourceFiles } from "../source/source-files";
import {
  generatedText,
  joinLines,
  phraseOf,
  type SourceLine,
  skipBlanks,
  sliceLine,
  spanOf,
  trimmedPhrase,
} from "../source/source-line";

export type PreprocessOptions = {
  script: string;
  sources: SourceFiles;
  problems: Problems;
  /** Macros from the command line. No supported directive reads them. */
  defines?: Readonly<Record<string, string>>;
};

/**
 * Turns a script into the lines that the sections are read from. It joins spanned lines and expands inline string
 * literals. Gives undefined if the script cannot be read or needs more of the preprocessor, since its lines would
 * then draw only misleading problems.
 */
export function preprocess({ script, sources, problems }: PreprocessOptions): SourceLine[] | undefined {
  const written = sources.load(script, { file: script, start: 0, end: 0 });
  if (!written) return undefined;
  const problemsBefore = problems.all.length;
  const lines: SourceLine[] = [];
  for (const line of joinSpannedLines(written)) {
    const content = trimmedPhrase(line);
    if (content.text.startsWith("#")) {
      problems.notSupported(content, `The preprocessor directive ${/^#\s*\w*/.exec(content.text)?.[0]}`);
    } else if (!content.text.startsWith("//")) {
      lines.push(content.text.startsWith(";") ? line : expandInline(line, problems));
    }
  }
  return problems.all.length === problemsBefore ? lines : undefined;
}

/** A line that ends in a blank and a backslash goes on in the next. */
function* joinSpannedLines(lines: SourceLine[]): Generator<SourceLine> {
  let pending: SourceLine[] = [];
  for (const [index, line] of lines.entries()) {
    const { text } = line;
    const goesOn = text.length > 2 && text.endsWith("\\") && text.charCodeAt(text.length - 2) <= 32;
    if (goesOn || pending.length > 0) pending.push(sliceLine(line, skipBlanks(text, 0), text.length - Number(goesOn)));
    if (goesOn && index < lines.length - 1) continue;
    yield pending[0] ? joinLines(pending[0], pending.slice(1)) : line;
    pending = [];
  }
}

function expandInline(line: SourceLine, problems: Problems): SourceLine {
  if (!line.text.includes("{#")) return line;
  const pieces: SourceLine[] = [];
  let copiedTo = 0;
  for (const { 0: written, 1: body = "", 2: closing, index } of line.text.matchAll(/\{#([^}]*)(\}?)/g)) {
    const inline = phraseOf(line, index, index + written.length);
    const literal = stringLiteral(body.trim());
    if (!closing) problems.error("unclosed-inline", inline, "This {# has no closing brace.");
    else if (literal === undefined) problems.notSupported(inline, `The preprocessor expression ${written}`);
    pieces.push(sliceLine(line, copiedTo, index), generatedText(literal ?? "", spanOf(inline)));
    copiedTo = inline.end;
  }
  return joinLines(sliceLine(line, 0, 0), [...pieces, sliceLine(line, copiedTo)]);
}

function stringLiteral(text: string): string | undefined {
  const quote = text[0];
  if ((quote !== "'" && quote !== '"') || text.length < 2 || !text.endsWith(quote)) return undefined;
  const parts = text.slice(1, -1).split(quote + quote);
  return parts.some((part) => part.includes(quote)) ? undefined : parts.join(quote);
}
