import type { RegistryValue } from "../kinds/registry-value";
import type { Spec } from "../schema";
import { productKey } from "./keys";

export type RegistryEntry = Spec["registry"][number];

/** What one entry needs to know of the others, worked out once for a list. */
type Survey = {
  defaultKey: string;
  /** The ids of entries whose value a later one always replaces. */
  overwritten: Set<string>;
  firstWriter?: string;
  /** Deletions that are listed after something that they might undo. */
  lateDeletions: Map<string, RegistryEntry>;
};

const surveys = new WeakMap<Spec["registry"], Survey>();

function valueId({ root, view, key, name }: RegistryValue, defaultKey: string): string {
  return `${root}${view}\\${key || defaultKey}\n${name}`.toLowerCase();
}

export function surveyOf(spec: Spec): Survey {
  const defaultKey = productKey(spec);
  const known = surveys.get(spec.registry);
  if (known?.defaultKey === defaultKey) return known;
  const survey: Survey = { defaultKey, overwritten: new Set(), lateDeletions: new Map() };
  for (const entry of spec.registry) {
    if (entry.action === "write") survey.firstWriter ??= entry.id;
    else if (survey.firstWriter && !entry.asWritten) survey.lateDeletions.set(entry.id, entry);
  }
  const settled = new Set<string>();
  for (const entry of spec.registry.toReversed()) {
    if (entry.action !== "write" || entry.type === "none") continue;
    const value = valueId(entry, defaultKey);
    if (settled.has(value)) survey.overwritten.add(entry.id);
    else if (entry.component === "" && entry.condition === null && entry.onUpgrade === "overwrite") settled.add(value);
  }
  surveys.set(spec.registry, survey);
  return survey;
}
