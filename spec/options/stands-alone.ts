import type { Spec } from "../schema";
import type { OptionList } from "./option-fields";

const mentions = new WeakMap<Spec, Set<string>>();

function collect(value: unknown, found: Set<string>): void {
  if (typeof value !== "object" || value === null) return;
  for (const [name, inner] of Object.entries(value)) {
    if (typeof inner === "string" && (name === "component" || name === "task")) found.add(`${name}s ${inner}`);
    else collect(inner, found);
  }
}

/** Whether some entry is part of the option, or some condition asks for it. */
function isMentioned(list: OptionList, id: string, spec: Spec): boolean {
  let found = mentions.get(spec);
  if (!found) {
    found = new Set();
    collect(spec, found);
    mentions.set(spec, found);
  }
  return found.has(`${list} ${id}`);
}

/**
 * Whether a parent stays ticked without any of its children. The engine allows that to one that installs something
 * itself, so only a mere heading does not.
 */
export function standsAlone(list: OptionList, id: string, spec: Spec): boolean {
  const isMeant = spec[list].some((option) =>
    option.id === id ? option.alone || option.fixed : option.needs.includes(id),
  );
  const children = spec[list].filter(({ parent }) => parent === id);
  // A click on it would otherwise do nothing at all.
  const leadsNone = children.every(({ followsParent, exclusive }) => !followsParent && !exclusive);
  return isMeant || leadsNone || isMentioned(list, id, spec);
}
