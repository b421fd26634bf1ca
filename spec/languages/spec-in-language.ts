import { applyEdits, changeOf, type Edit } from "../edits";
import { partsOf } from "../parts";
import type { Spec } from "../schema";
import { mapFields } from "../walk-fields";
import { isWording, versionsOf } from "./shown-text";
import { textKey } from "./translations";

const known = new WeakMap<Spec, Map<string, Spec>>();

function translate(spec: Spec, language: string): Spec {
  const translated = new Set(spec.translations.map(({ of }) => of.split("/")[0]));
  const edits: Edit[] = [];
  for (const { kind, item, owner } of partsOf(spec)) {
    if (!translated.has("section" in owner ? owner.section : owner.list)) continue;
    const values = mapFields(kind.fields, item, ({ field, value, path }) =>
      isWording(field) && value !== "" ? (versionsOf(spec, textKey(owner, path)).get(language) ?? value) : value,
    );
    if (values !== item) edits.push(changeOf(owner, values));
  }
  const translations = spec.translations.filter(({ of }) => of.startsWith("messages/"));
  return { ...applyEdits(spec, edits), translations };
}

/** The spec as if its wording had been written in this language: what a preview or a simulated run works with. */
export function specInLanguage(spec: Spec, language: string): Spec {
  if (spec.translations.length === 0) return spec;
  const versions = known.get(spec) ?? new Map<string, Spec>();
  const version = versions.get(language) ?? translate(spec, language);
  known.set(spec, versions.set(language, version));
  return version;
}
