import type { Edit } from "../edits";
import { groupBy } from "../group-by";
import { initialValues } from "../kinds/fields";
import type { Entry } from "../kinds/kind";
import { type Message, messageFields } from "../kinds/message";
import type { Spec } from "../schema";
import { derivedId } from "./derived-id";
import { projectLanguages } from "./project-languages";

const indexes = new WeakMap<Spec["messages"], Map<string, Entry<Message>[]>>();

/** An imported script can have thousands. */
function messagesNamed({ messages }: Pick<Spec, "messages">, name: string): Entry<Message>[] {
  const index = indexes.get(messages) ?? groupBy(messages, (entry) => entry.name);
  indexes.set(messages, index);
  return index.get(name) ?? [];
}

/** The author's wording of one of the engine's messages: for this language, or else for all. */
export function rewordingOf(spec: Pick<Spec, "messages">, name: string, language: string): Entry<Message> | undefined {
  const candidates = messagesNamed(spec, name).filter((entry) => entry.text !== "");
  return (
    candidates.findLast((entry) => entry.language === language) ?? candidates.findLast((entry) => entry.language === "")
  );
}

export function isCustomMessage(spec: Pick<Spec, "messages">, name: string): boolean {
  return messagesNamed(spec, name).some((entry) => entry.custom);
}

/** Rewords one of the engine's messages. The empty text brings back the engine's own. */
export function messageEdits(spec: Spec, name: string, language: string, text: string): Edit[] {
  const existing = spec.messages.findLast((entry) => entry.name === name && entry.language === language);
  const id = existing?.id ?? derivedId(language, name);
  if (text === "") return existing ? [{ type: "remove", list: "messages", id }] : [];
  const [first] = projectLanguages(spec);
  const original = language === first.name ? "" : (rewordingOf(spec, name, first.name)?.text ?? "");
  const update: Edit = { type: "update", list: "messages", id, values: { text, original } };
  const entry = {
    ...initialValues(messageFields),
    id,
    name,
    language,
    text,
    original,
    custom: isCustomMessage(spec, name),
  };
  // Another tab may have added the entry meanwhile, and then adding alone would change nothing.
  return existing ? [update] : [{ type: "add", list: "messages", entry }, update];
}
