import type { Span } from "../diagnostics/diagnostic";
import { languageId, treeName } from "../engine/parameter-kinds";
import { KEYWORDS } from "../pascal/lex/tokens";
import { getLibrary } from "../pascal/library";
import type { PascalSymbol } from "../pascal/model/symbols";
import type { Position } from "./answers";
import type { Knowledge } from "./knowledge";
import { type Mention, type NameKind, subjectOf } from "./mention";
import { eventOf } from "./pascal/describe-symbol";

/** The stretches that get the new name, or why it cannot be done. */
export type Renaming = { spans: Span[] } | { refusal: string };

function pascalFault(
  symbol: PascalSymbol,
  name: string,
  mentions: Mention[],
  knowledge: Knowledge,
): string | undefined {
  const key = name.toUpperCase();
  if (symbol.kind === "routine" && !symbol.event && eventOf(symbol)) return "Setup calls this routine by its name.";
  if (!/^[a-z_]\w*$/i.test(name)) return "A name has letters, digits and underscores, with no digit first.";
  if ((KEYWORDS as readonly string[]).includes(name.toLowerCase())) return `"${name}" is a reserved word.`;
  if (symbol.kind === "routine" && getLibrary().events.has(key)) return `Setup would call ${name} as an event.`;
  const isOther = (found: PascalSymbol | undefined): boolean => found !== undefined && found !== symbol;
  const siblings = knowledge.analysis.pascal.program.declarations.flatMap((each) =>
    each.kind === "type" && each.type.kind === "record" && each.type.fields.some((field) => field === symbol)
      ? each.type.fields
      : [],
  );
  const isTaken =
    symbol.kind === "field"
      ? isOther(siblings.find((field) => field.name.toUpperCase() === key))
      : mentions.some(({ span }) => isOther(knowledge.scopeAt({ file: span.file, offset: span.start }).find(key)));
  return isTaken ? `${name} already means something else here.` : undefined;
}

function renameInSections(subject: string, name: string, knowledge: Knowledge): Renaming {
  const kind = subject.slice(0, subject.indexOf(":")) as NameKind;
  const rule = kind === "component" || kind === "task" ? treeName : languageId;
  if (rule.parse(name) === undefined) return { refusal: `Use ${rule.expected}.` };
  const renamed = subjectOf(kind, name);
  const all = knowledge.mentions();
  if (renamed !== subject && all.some((other) => other.subject === renamed))
    return { refusal: `There is a ${kind} named ${name} already.` };
  // The names of a component's children start with its own.
  const length = subject.length - kind.length - 1;
  const affected = all.filter(
    (other) => typeof other.subject === "string" && `${other.subject}\\`.startsWith(`${subject}\\`),
  );
  return { spans: affected.map(({ span }) => ({ ...span, end: span.start + length })) };
}

export function rename(at: Position, name: string, knowledge: Knowledge): Renaming {
  const subject = knowledge.mentionAt(at)?.subject;
  const mentions = subject ? knowledge.mentionsOf(subject) : [];
  if (!subject || !mentions.some(({ declares }) => declares))
    return { refusal: "Only what the script declares can be renamed." };
  if (typeof subject === "string") return renameInSections(subject, name, knowledge);
  const refusal = pascalFault(subject, name, mentions, knowledge);
  return refusal ? { refusal } : { spans: mentions.map(({ span }) => span) };
}
