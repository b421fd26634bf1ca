import { findName } from "../../sections/syntax/pairs";
import type { Described, Hover } from "../answers";
import { covers, type Document, type Line, wordAt } from "../document";
import { DIRECTIVE_HELP } from "../help/directives";
import { FLAG_HELP, PARAMETER_HELP, SECTION_HELP } from "../help/entries";
import { helpFor } from "../help/help-table";
import { DIRECTIVE_TABLES, ENTRY_SECTIONS, partAt } from "./line-parts";

function describeDirective(section: string, written: string): Described {
  const table = DIRECTIVE_TABLES.get(section) ?? {};
  const name = findName(table, written) ?? "";
  const directive = table[name];
  if (!directive) return {};
  if (directive.obsolete) return { heading: name, help: "Left over from an earlier version of Inno Setup. Remove it." };
  const { kind, fallback } = directive;
  const usual = typeof fallback === "boolean" ? (fallback ? "yes" : "no") : typeof fallback === "string" && fallback;
  const values = kind.choices ? `Use ${kind.expected}.` : "";
  const notes = [values, usual && !/^Wizard(Resizable|Image)/.test(name) && `Without it: ${usual}.`]
    .filter(Boolean)
    .join(" ");
  return { heading: name, help: [helpFor(DIRECTIVE_HELP, name), notes].filter(Boolean).join("\n\n") };
}

function describeWord(line: Line, offset: number, word: string): Described {
  if (line.kind === "tag") return { heading: `[${word}]`, help: helpFor(SECTION_HELP, word) };
  const part = partAt(line, offset);
  const section = ENTRY_SECTIONS.get(line.section)?.name;
  if (part && covers(part.name, offset)) {
    return section
      ? { heading: word, help: helpFor(PARAMETER_HELP, word, section) }
      : describeDirective(line.section, word);
  }
  return section && part?.name.text.toLowerCase() === "flags"
    ? { heading: word, help: helpFor(FLAG_HELP, word, section) }
    : {};
}

export function sectionHover(document: Document, line: Line, offset: number): Hover | undefined {
  const span = wordAt(document, offset);
  const described = describeWord(line, offset, document.text.slice(span.start, span.end));
  return described.help ? { span, ...described } : undefined;
}
