import { BUILD_TIME_CONSTANT } from "../configurations/fill";
import { type Context, type Entry, type Values, withFallbacks } from "../kinds/kind";
import { entryKindOf, type FieldRef, itemOf, kindOf, type Part, partsOf } from "../parts";
import type { Spec } from "../schema";
import { variableIn } from "../text/constants";
import { constantsIn } from "../text/template";
import { type FieldVisit, fieldsOf } from "../walk-fields";

type Mention = { variable: string; field: string };

const mentionsByItem = new WeakMap<Values, Mention[]>();
const placesBySpec = new WeakMap<Spec, Map<string, FieldRef[]>>();

function namesIn({ field: { control }, value }: FieldVisit): string[] {
  if (typeof value !== "string" || (!value.includes("{") && control.type !== "code")) return [];
  if (control.type === "code") {
    return Array.from(value.matchAll(/(?:\{#\s*|SsVar_[GS]et\(\s*')(\w+)/gi), ([, name = ""]) => name);
  }
  const constants =
    control.type === "template"
      ? constantsIn(value)
      : Array.from(value.matchAll(BUILD_TIME_CONSTANT), ([, name = ""]) => name);
  return constants.flatMap((constant) => variableIn(constant) ?? []);
}

function mentionsIn({ kind, item }: Part): Mention[] {
  const mentions =
    mentionsByItem.get(item) ??
    fieldsOf(kind.fields, item).flatMap((visit) =>
      namesIn(visit).map((name) => ({ variable: name.toLowerCase(), field: visit.path[0] ?? "" })),
    );
  mentionsByItem.set(item, mentions);
  return mentions;
}

function indexPlaces(spec: Spec): Map<string, FieldRef[]> {
  const places = new Map<string, FieldRef[]>();
  for (const part of partsOf(spec)) {
    const distinct = new Map(mentionsIn(part).map((mention) => [`${mention.variable} ${mention.field}`, mention]));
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

export function describePlace(place: FieldRef, context: Context): string {
  const kind = kindOf(place);
  const item = itemOf(context.spec, place);
  const entry = "list" in place && item && (withFallbacks(kind, item, context) as Entry);
  const title = entry ? ` ${entryKindOf(place.list).summary(entry, context).title}` : "";
  return `${kind.label}${title}: ${kind.fields[place.name ?? ""]?.label}`;
}
