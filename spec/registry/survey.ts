import type { RegistryValue } from "../kinds/registry-value";
import type { Spec } from "../schema";
import { productKey } from "./keys";

export type RegistryEntry = Spec["registry"][number];

/** What one entry needs to know of the others, worked out once for a list. */
type Survey = {
  defaultKey: string;
  /** By `valueId`, the entry that overwrites whatever others wrote there. */
  lastWriters: Map<string, string>;
  firstWriter?: string;
  /** Deletions that are listed after something that they might undo. */
  lateDeletions: Map<string, RegistryEntry>;
};

const surveys = new WeakMap<Spec["registry"], Survey>();

export function valueId({ root, view, key, name }: RegistryValue, defaultKey = ""): string {
  return `${root}${view}\\${key || defaultKey}\n${name}`.toLowerCase();
}

export function surveyOf(spec: Spec): Survey {
  const defaultKey = productKey(spec);
  const known = surveys.get(spec.registry);
  if (known?.defaultKey === defaultKey) return known;
  const survey: Survey = { defaultKey, lastWriters: new Map(), lateDeletions: new Map() };
  for (const entry of spec.registry) {
    if (entry.action === "write") survey.firstWriter ??= entry.id;
    else if (survey.firstWriter) survey.lateDeletions.set(entry.id, entry);
    const isAlways = entry.component === "" && entry.condition === null && entry.onUpgrade === "overwrite";
    if (entry.action === "write" && entry.type !== "none" && isAlways) {
      survey.lastWriters.set(valueId(entry, defaultKey), entry.id);
    }
  }
  surveys.set(spec.registry, survey);
  return survey;
}
