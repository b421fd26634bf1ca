import type { Edit } from "../edits";
import type { Entry } from "../kinds/kind";
import type { Message } from "../kinds/message";
import type { Spec } from "../schema";
import { derivedId } from "./derived-id";
import { projectLanguages } from "./project-languages";

/** The author's wording of one of the engine's messages: for this language, or else for all. */
export function rewordingOf(spec: Pick<Spec, "messages">, name: string, language: string): Entry<Message> | undefined {
  const candidates = spec.messages.filter((entry) => entry.name === name && entry.text !== "");
  return candidates.find((entry) => entry.language === language) ?? candidates.find((entry) => entry.language === "");
}

/** Rewords one of the engine's messages. The empty text brings back the engine's own. */
export function messageEdits(spec: Spec, name: string, language: string, text: string): Edit[] {
  const existing = spec.messages.find((entry) => entry.name === name && entry.language === language);
  const id = existing?.id ?? derivedId(language, name);
  if (text === "") return existing ? [{ type: "remove", list: "messages", id }] : [];
  const [first] = projectLanguages(spec);
  const original = language === first.name ? "" : (rewordingOf(spec, name, first.name)?.text ?? "");
  const update: Edit = { type: "update", list: "messages", id, values: { text, original } };
  // Another tab may have added the entry meanwhile, and then adding alone would change nothing.
  return existing
    ? [update]
    : [{ type: "add", list: "messages", entry: { id, name, language, text, original } }, update];
}
