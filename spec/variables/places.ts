import { type FieldRef, partsOf } from "../parts";
import type { Spec } from "../schema";
import { linksOf } from "../uses/links";

const placesBySpec = new WeakMap<Spec, Map<string, FieldRef[]>>();

function indexPlaces(spec: Spec): Map<string, FieldRef[]> {
  const places = new Map<string, FieldRef[]>();
  for (const part of partsOf(spec)) {
    const mentions = linksOf(part).flatMap((link) =>
      "variable" in link ? { variable: link.variable.toLowerCase(), field: link.path[0] } : [],
    );
    const distinct = new Map(mentions.map((mention) => [`${mention.variable} ${mention.field}`, mention]));
    for (const { variable, field } of distinct.values()) {
      places.set(variable, places.get(variable) ?? []);
      places.get(variable)?.push({ ...part.owner, name: field });
    }
  }
  return places;
}

/** The fields that use a field or a variable. */
export function placesOf(spec: Spec, name: string): FieldRef[] {
  const places = placesBySpec.get(spec) ?? indexPlaces(spec);
  placesBySpec.set(spec, places);
  return places.get(name.toLowerCase()) ?? [];
}
