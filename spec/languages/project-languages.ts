import type { Spec } from "../schema";
import { ENGLISH, type EngineLanguage, findLanguage } from "./engine-languages";

/** The languages that Setup speaks. The author writes in the first. */
export function projectLanguages(spec: Spec): [EngineLanguage, ...EngineLanguage[]] {
  const [first = ENGLISH, ...others] = new Set(spec.languages.flatMap(({ name }) => findLanguage(name) ?? []));
  return [first, ...others];
}

export function speaks(spec: Spec, language: string): boolean {
  return projectLanguages(spec).some(({ name }) => name === language);
}
