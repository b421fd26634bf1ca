import { droppedFeatures } from "./dropped";
import {
  closesBlock,
  holdsDirectives,
  isBlank,
  isComment,
  isScriptSection,
  opensBlock,
  type ScriptLine,
  tagOf,
} from "./script-line";

/**
 * Lines that become something together or stay text together. A `filler` is a blank line, a comment or a section's tag,
 * and `text` is what can only stay.
 */
export type Stretch = {
  sort: "filler" | "text" | "define" | "directive" | "entry" | "block" | "code";
  lines: [ScriptLine, ...ScriptLine[]];
  section: string;
};

function hasTag(lines: readonly ScriptLine[]): boolean {
  return lines.some(({ text, output }) => [text, ...output].some((each) => tagOf(each) !== undefined));
}

function blockEnd(lines: readonly ScriptLine[], start: number): number {
  let [end, depth] = [start, 0];
  for (let line = lines[end]; line; line = depth > 0 ? lines[end] : undefined) {
    depth += Number(opensBlock(line)) - Number(closesBlock(line));
    end++;
  }
  return end;
}

/** A block that opens a section in only some of its branches decides the section of the lines after it too. */
function leavesSectionOpen(block: readonly ScriptLine[]): boolean {
  if (block[0]?.directive?.name === "sub") return false;
  const ends = block.filter((line) => /^(el|endif)/.test(line.directive?.name ?? ""));
  const hasElse = ends.some(({ directive }) => directive?.name === "else");
  return new Set([...ends, ...(hasElse ? [] : block.slice(0, 1))].map(({ section }) => section)).size > 1;
}

function sortOf(lines: Stretch["lines"]): Stretch["sort"] {
  const [line] = lines;
  if (tagOf(line.text) !== undefined) return "filler";
  if (hasTag(lines)) return "text";
  if (line.section === "Code") return "code";
  if (lines.length > 1) return lines[1]?.directive?.name === "define" && isDefault(lines) ? "define" : "block";
  if (isBlank(line) || isComment(line)) return "filler";
  if (line.directive) return line.directive.name === "define" ? "define" : "text";
  // As text, a line that 6.4 no longer takes is offered its fix.
  if (!isScriptSection(line.section) || !droppedFeatures(line.text, line.section).next().done) return "text";
  return holdsDirectives(line.section) ? "directive" : "entry";
}

/** `#ifndef X`, `#define X ...`, `#endif`. */
function isDefault([test, define, ...rest]: Stretch["lines"]): boolean {
  const name = /^\w+/.exec(define?.directive?.rest ?? "")?.[0].toLowerCase();
  return rest.length === 1 && test.directive?.name === "ifndef" && test.directive.rest.toLowerCase() === name;
}

export function stretchesOf(lines: readonly ScriptLine[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (let start = 0, end = 0; start < lines.length; start = end) {
    end = blockEnd(lines, start);
    if (leavesSectionOpen(lines.slice(start, end))) {
      while (end < lines.length && tagOf(lines[end]?.text ?? "") === undefined) end = blockEnd(lines, end);
    }
    const own = lines.slice(start, end) as Stretch["lines"];
    const [sort, last] = [sortOf(own), stretches.at(-1)];
    const joinsCode =
      sort === "code" && last?.sort === "code" && (last.lines[0].file === own[0].file || own.every(isBlank));
    if (joinsCode) for (const line of own) last.lines.push(line);
    else stretches.push({ sort, lines: own, section: own[0].section });
  }
  return stretches;
}
