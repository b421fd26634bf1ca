import { ARCHITECTURES } from "../../engine/constants";
import { SECTION_NAMES } from "../../engine/entry-sections";
import { findName } from "../../sections/syntax/pairs";
import { type Completion, type Completions, completions } from "../answers";
import { type Document, type Line, wordAt } from "../document";
import { DIRECTIVE_HELP } from "../help/directives";
import { FLAG_HELP, PARAMETER_HELP, SECTION_HELP } from "../help/entries";
import { helpFor } from "../help/help-table";
import type { Knowledge } from "../knowledge";
import { completeConstant } from "./constants";
import { DIRECTIVE_TABLES, ENTRY_SECTIONS, partAt, partsOf } from "./line-parts";
import { CALLING_NAMES, NAMES_OF_SECTION } from "./mentions";

function nameItems(line: Line, offset: number, knowledge: Knowledge): Completion[] {
  const directives = DIRECTIVE_TABLES.get(line.section);
  const section = ENTRY_SECTIONS.get(line.section);
  if (directives) {
    const names = Object.keys(directives).filter((name) => !directives[name]?.obsolete);
    return completions(names, "directive", (name) => helpFor(DIRECTIVE_HELP, name)).map((item) => ({
      ...item,
      snippet: `${item.label}=$0`,
    }));
  }
  if (line.section === "messages") return knowledge.engineMessages("Messages");
  if (line.section === "custommessages") return knowledge.namesOf("message");
  if (!section) return [];
  const others = partsOf(line).filter(({ name }) => offset < name.start || offset > name.end);
  const given = new Set(others.map(({ name }) => name.text.toLowerCase()));
  return Object.entries(section.parameters)
    .filter(([name]) => !given.has(name.toLowerCase()))
    .map(([name, { required }]) => ({ name, rank: required ? 0 : 1 }))
    .concat(section.flags.length > 0 && !given.has("flags") ? [{ name: "Flags", rank: 1 }] : [])
    .map(({ name, rank }) => ({
      label: name,
      kind: "parameter",
      rank,
      snippet: `${name}: $0`,
      help: helpFor(PARAMETER_HELP, name, section.name),
    }));
}

function valueItems(line: Line, name: string, typed: string, knowledge: Knowledge): Completion[] {
  const section = ENTRY_SECTIONS.get(line.section);
  const table = section?.parameters ?? DIRECTIVE_TABLES.get(line.section) ?? {};
  const known = table[findName(table, name) ?? ""];
  const named = section && NAMES_OF_SECTION[name.toLowerCase()];
  if (section && name.toLowerCase() === "flags") {
    const unset = section.flags.filter((flag) => !typed.toLowerCase().split(/\s+/).includes(flag));
    return completions(unset, "value", (flag) => helpFor(FLAG_HELP, flag, section.name));
  }
  if (named)
    return [
      ...knowledge.namesOf(named),
      ...(named === "setup type" ? [] : completions(["and", "or", "not"], "keyword")),
    ];
  if (known?.holds === "architectures") return completions(ARCHITECTURES, "value");
  if (!CALLING_NAMES.test(name)) return completions(known?.kind.choices ?? [], "value");
  return [
    ...completions(section ? [] : ["yes", "no"], "value"),
    ...knowledge.routinesFor(known?.holds === "hook" ? "step" : "check"),
  ];
}

export function completeSection(document: Document, line: Line, offset: number, knowledge: Knowledge): Completions {
  const span = wordAt(document, offset, /[\w\\/-]/);
  if (line.kind === "tag")
    return { span, items: completions(SECTION_NAMES, "section", (name) => helpFor(SECTION_HELP, name)) };
  const { name, value } = partAt(line, offset) ?? {};
  if (!name || !value || offset < value.start) {
    const items = nameItems(line, offset, knowledge);
    return { span, items: value ? items.map((item) => ({ ...item, snippet: undefined })) : items };
  }
  const others = document.text.slice(value.start, span.start) + document.text.slice(span.end, value.end);
  return (
    completeConstant(document, value.start, offset, knowledge) ?? {
      span,
      items: valueItems(line, name.text, others, knowledge),
    }
  );
}
