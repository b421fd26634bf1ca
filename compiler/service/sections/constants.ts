import { CONSTANT_FORMS, CONSTANTS, RENAMED_CONSTANTS } from "../../engine/constants";
import type { Completion, Completions, Hover } from "../answers";
import { type Document, wordAt } from "../document";
import { constantHelp } from "../help/constants";
import type { Knowledge } from "../knowledge";

/** What is typed of a constant whose brace is open at the offset, looking back as far as `from`. */
function openConstant(text: string, from: number, offset: number): string | undefined {
  return /\{([^{}]*)$/.exec(text.slice(from, offset).replaceAll("{{", "  "))?.[1];
}

export function completeConstant(
  document: Document,
  from: number,
  offset: number,
  knowledge: Knowledge,
): Completions | undefined {
  const typed = openConstant(document.text, from, offset);
  const span = wordAt(document, offset);
  if (typed === undefined) return undefined;
  if (/^cm:\w*$/.test(typed)) return { span, items: knowledge.namesOf("message") };
  if (/^code:\w*$/.test(typed)) return { span, items: knowledge.routinesFor("value") };
  if (!/^\w*$/.test(typed)) return undefined;
  const closing = document.text[span.end] === "}" ? "" : "}";
  const plain = CONSTANTS.map(
    (name): Completion => ({ label: name, kind: "constant", help: constantHelp(name), snippet: `${name}${closing}$0` }),
  );
  const forms = CONSTANT_FORMS.map(
    ({ prefix, usage }): Completion => ({
      label: prefix,
      kind: "function",
      heading: usage,
      help: constantHelp(prefix),
      snippet: `${prefix}$0${closing}`,
    }),
  );
  return { span, items: [...plain, ...forms] };
}

export function constantHover(document: Document, from: number, offset: number): Hover | undefined {
  const span = wordAt(document, offset);
  if (openConstant(document.text, from, span.start) !== "") return undefined;
  const name = document.text.slice(span.start, span.end);
  const form = CONSTANT_FORMS.find(({ prefix }) => prefix === name + document.text[span.end]);
  const help = constantHelp(form?.prefix ?? RENAMED_CONSTANTS.get(name) ?? name);
  return help === undefined ? undefined : { span, heading: form?.usage ?? `{${name}}`, help };
}
