import type { Spec } from "../schema";
import { ENGLISH, type EngineLanguage, findLanguage } from "./engine-languages";

/** One that has only the author's message files. Previews show the engine's texts in English for it. */
function ownLanguage({ name, messagesFile }: Spec["languages"][number]): EngineLanguage[] {
  return name && messagesFile ? [{ ...ENGLISH, name, englishName: name, nativeName: name, messagesFile }] : [];
}

/** The languages that Setup speaks. The author writes in the first. */
export function projectLanguages(spec: Spec): [EngineLanguage, ...EngineLanguage[]] {
  const [first = ENGLISH, ...others] = new Set(
    spec.languages.flatMap((item) => findLanguage(item.name) ?? ownLanguage(item)),
  );
  return [first, ...others];
}

export function speaks(spec: Spec, language: string): boolean {
  return projectLanguages(spec).some(({ name }) => name === language);
}
