import { DIRECTIVES } from "../../preprocess/directives";
import { type Completion, type Completions, completions, type Hover, type SignatureHelp } from "../answers";
import { type Document, type Line, wordAt } from "../document";
import { helpFor } from "../help/help-table";
import { PREPROCESSOR_HELP } from "../help/preprocessor";
import type { Knowledge } from "../knowledge";
import { signatureOf } from "../pascal/signature";
import { directivesIn, standardMacros, withoutStrings } from "./macros";

/** What precedes the offset in the directive around it, if there is one. */
export function directiveBefore(line: Line, offset: number): string | undefined {
  const isAround = ({ text, start }: { text: string; start: number }): boolean =>
    line.kind === "directive" || (start < offset && offset <= start + text.replace(/\}$/, "").length);
  const found = directivesIn(line).find(isAround);
  return found?.text.slice(0, offset - found.start);
}

function macros(knowledge: Knowledge): Completion[] {
  return [...knowledge.namesOf("macro"), ...standardMacros(knowledge.analysis.engineTexts)];
}

function findMacro(name: string, knowledge: Knowledge): Completion | undefined {
  return macros(knowledge).find(({ label }) => label.toLowerCase() === name.toLowerCase());
}

export function completeDirective(
  document: Document,
  line: Line,
  offset: number,
  before: string,
  knowledge: Knowledge,
): Completions | undefined {
  const span = wordAt(document, offset);
  if (!withoutStrings(`${before}x`).endsWith("x")) return undefined;
  if (!/^\s*#\s*\w*$/.test(before)) return { span, items: macros(knowledge) };
  const documented = Object.keys(DIRECTIVES).filter((name) => helpFor(PREPROCESSOR_HELP, name));
  const names = completions(documented, "keyword", (name) => helpFor(PREPROCESSOR_HELP, name));
  return {
    span,
    items: line.kind === "directive" ? names : [...macros(knowledge), ...names.map((item) => ({ ...item, rank: 3 }))],
  };
}

export function directiveHover(
  document: Document,
  offset: number,
  before: string,
  knowledge: Knowledge,
): Hover | undefined {
  const span = wordAt(document, offset);
  const word = document.text.slice(span.start, span.end);
  const help = /^\s*#\s*\w*$/.test(before) ? helpFor(PREPROCESSOR_HELP, word) : undefined;
  if (help) return { span, heading: `#${word}`, help };
  const macro = withoutStrings(`${before}x`).endsWith("x") ? findMacro(word, knowledge) : undefined;
  return macro && { span, heading: macro.heading, help: macro.help };
}

export function directiveSignature(before: string, knowledge: Knowledge): SignatureHelp | undefined {
  let open = withoutStrings(before);
  while (/\([^()]*\)/.test(open)) open = open.replace(/\([^()]*\)/g, "");
  const [, name = "", typed = ""] = /(\w+)\s*\(([^(]*)$/.exec(open) ?? [];
  const { heading = "", help } = findMacro(name, knowledge) ?? {};
  const call = /\w+\([^)]*\)/.exec(heading)?.[0];
  return call ? signatureOf(call.replace(/,\s*/g, ", "), ", ", typed.split(",").length - 1, help) : undefined;
}
