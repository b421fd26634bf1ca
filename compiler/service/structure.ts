import type { Span } from "../diagnostics/diagnostic";
import type { PascalSymbol } from "../pascal/model/symbols";
import type { Analysis } from "./analysis";
import type { Fold, OutlineItem } from "./answers";
import { type Document, indexAt, type Line } from "./document";
import { headingOf, thingKindOf } from "./pascal/describe-symbol";
import { declaredMacro } from "./preprocessor/macros";

/** Each section's tag, and its last line that holds something. */
function sectionsOf({ lines }: Document): { first: Line; last: Line }[] {
  const sections: { first: Line; last: Line }[] = [];
  for (const line of lines) {
    const open = sections.at(-1);
    if (line.kind === "tag") sections.push({ first: line, last: line });
    else if (open && line.text.trim() !== "") open.last = line;
  }
  return sections.filter(({ first }) => first.section !== "");
}

function declarationsIn(file: string, { pascal: { program, spanOf } }: Analysis): OutlineItem[] {
  const bodies = new Map(program.bodies.map((body) => [body.routine as PascalSymbol, body]));
  return program.declarations.flatMap((symbol) => {
    const body = bodies.get(symbol);
    const declared = symbol.declaredAt && spanOf(symbol.declaredAt);
    const span = body ? spanOf(body) : declared;
    if (!declared || span?.file !== file || symbol.name === "") return [];
    const isInside = declared.file === file && declared.start >= span.start;
    const nameSpan = isInside ? declared : { ...span, end: span.start };
    return { name: symbol.name, detail: headingOf(symbol), kind: thingKindOf(symbol), span, nameSpan, children: [] };
  });
}

export function outline(document: Document, analysis: Analysis): OutlineItem[] {
  const { file, lines } = document;
  const spanOf = ({ start, end }: Line): Span => ({ file, start, end });
  const macros = lines.flatMap((line): OutlineItem[] => {
    const name = line.kind === "directive" && declaredMacro(line.text)?.name;
    return name ? [{ name, kind: "macro", span: spanOf(line), nameSpan: spanOf(line), children: [] }] : [];
  });
  const top = sectionsOf(document).map(({ first, last }): OutlineItem => {
    return {
      name: first.text.trim(),
      kind: "section",
      span: { file, start: first.start, end: last.end },
      nameSpan: spanOf(first),
      children: [],
    };
  });
  const sections = [...top];
  for (const item of [...macros, ...declarationsIn(file, analysis)].sort((a, b) => a.span.start - b.span.start)) {
    const around = sections.find(({ span }) => span.start <= item.span.start && item.span.end <= span.end);
    (around?.children ?? top).push(item);
  }
  return top.sort((a, b) => a.span.start - b.span.start);
}

const BLOCK_OPENERS = new Set(["begin", "case", "record", "try", "repeat", "interface"]);

export function folds(document: Document, { pascal }: Analysis): Fold[] {
  const { file, lines, tokens, comments } = document;
  const found: Fold[] = [];
  // A closing line stays in view, so `keep` is 1 for blocks that have one.
  const add = (start: number | undefined, end: number, keep: 0 | 1): void => {
    const [firstLine, lastLine] = [indexAt(lines, start ?? end), indexAt(lines, end) - keep];
    if (firstLine < lastLine) found.push({ firstLine, lastLine });
  };
  for (const { first, last } of sectionsOf(document)) add(first.start, last.start, 0);
  for (const span of pascal.program.bodies.map(pascal.spanOf)) if (span.file === file) add(span.start, span.end, 0);
  for (const { start, end } of comments) add(start, end - 1, 0);

  const blocks: number[] = [];
  for (const { kind, start } of tokens) {
    if (BLOCK_OPENERS.has(kind)) blocks.push(start);
    else if (kind === "end" || kind === "until") add(blocks.pop(), start, 1);
  }
  const conditionals: number[] = [];
  for (const { kind, text, start } of lines) {
    const name = (kind === "directive" && /^\s*#\s*(\w+)/.exec(text)?.[1]?.toLowerCase()) || "";
    if (/^(el(se|if)|end(if|sub))$/.test(name)) add(conditionals.pop(), start, 1);
    if (/^(el(se|if)|if\w*|sub)$/.test(name)) conditionals.push(start);
  }
  return found.sort((a, b) => a.firstLine - b.firstLine || b.lastLine - a.lastLine);
}
