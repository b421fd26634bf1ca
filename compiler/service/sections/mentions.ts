import type { PascalSymbol } from "../../pascal/model/symbols";
import type { Document, Line } from "../document";
import { type Mention, type NameKind, namesIn, subjectOf } from "../mention";
import { partsOf } from "./line-parts";

/** By the lower-case name of the section that declares them, which is also that of the parameter that uses them. */
export const NAMES_OF_SECTION: Record<string, NameKind> = {
  components: "component",
  tasks: "task",
  types: "setup type",
  languages: "language",
};

export const CALLING_NAMES =
  /^(check|(before|after)install|uninstallable|createuninstallregkey|changes(environment|associations))$/i;

type FindRoutine = (name: string) => PascalSymbol | undefined;

function* inConstants({ text, start }: Line, file: string, findRoutine: FindRoutine): Generator<Mention> {
  for (const { 0: whole, 1: form, 2: name, index } of text.matchAll(/\{\{|\{(code|cm):(\w+)/g)) {
    const subject = name && (form === "cm" ? subjectOf("message", name) : findRoutine(name));
    const end = start + index + whole.length;
    if (subject) yield { subject, span: { file, start: end - name.length, end } };
  }
}

function* inParts(line: Line, file: string, findRoutine: FindRoutine): Generator<Mention> {
  for (const { name: key, value } of partsOf(line)) {
    if (!value) continue;
    if (line.section === "custommessages" || line.section === "messages") {
      const [message, language] = namesIn(key.text, file, key.start).reverse();
      if (language) yield { subject: subjectOf("language", language.name), span: language.span };
      if (message && line.section !== "messages")
        yield { subject: subjectOf("message", message.name), span: message.span, declares: true };
      continue;
    }
    const declares = key.text.toLowerCase() === "name";
    const kind = NAMES_OF_SECTION[declares ? line.section : key.text.toLowerCase()];
    const bare = value.text.replace(/'[^']*'|\{#[^}]*\}/g, (whole) => " ".repeat(whole.length));
    for (const { name, span } of kind || CALLING_NAMES.test(key.text) ? namesIn(bare, file, value.start) : []) {
      const subject = kind ? subjectOf(kind, name) : findRoutine(name);
      if (subject) yield { subject, span, declares };
    }
  }
}

export function sectionMentions({ file, lines }: Document, findRoutine: FindRoutine): Mention[] {
  return lines.flatMap((line) => [
    ...(line.kind === "content" ? inParts(line, file, findRoutine) : []),
    ...(line.kind === "comment" ? [] : inConstants(line, file, findRoutine)),
  ]);
}
