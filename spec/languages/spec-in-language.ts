import { origins } from "../configurations/choose";
import { LIST_NAMES, SECTION_NAMES } from "../kinds";
import type { Entry, Values } from "../kinds/kind";
import { kindOf, type Owner } from "../parts";
import type { Spec } from "../schema";
import { mapFields } from "../walk-fields";
import { isWording, versionsOf } from "./shown-text";
import { textKey } from "./translations";

const known = new WeakMap<Spec, Map<string, Spec>>();

function translate(spec: Spec, language: string): Spec {
  const translated = new Set(spec.translations.map(({ of }) => of.split("/")[0]));
  const inLanguage = (item: Values, owner: Owner): Values =>
    mapFields(kindOf(owner, item).fields, item, ({ field, value, path }) =>
      isWording(field) && value !== "" ? (versionsOf(spec, textKey(owner, path)).get(language) ?? value) : value,
    );
  const result = { ...spec, translations: spec.translations.filter(({ of }) => of.startsWith("messages/")) };
  for (const section of SECTION_NAMES.filter((name) => translated.has(name))) {
    Object.assign(result, { [section]: inLanguage(spec[section], { section }) });
  }
  for (const list of LIST_NAMES.filter((name) => translated.has(name))) {
    Object.assign(result, { [list]: spec[list].map((entry: Entry) => inLanguage(entry, { list, id: entry.id })) });
  }
  const origin = origins.get(spec);
  if (origin) origins.set(result, origin);
  return result;
}

/** The spec as if its wording had been written in this language: what a preview or a simulated run works with. */
export function specInLanguage(spec: Spec, language: string): Spec {
  if (spec.translations.length === 0) return spec;
  const versions = known.get(spec) ?? new Map<string, Spec>();
  const version = versions.get(language) ?? translate(spec, language);
  known.set(spec, versions.set(language, version));
  return version;
}
