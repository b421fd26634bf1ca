import { NEVER } from "../conditions/condition";
import { LIST_NAMES } from "../kinds";
import type { Entry } from "../kinds/kind";
import { entryKindOf } from "../parts";
import type { Spec } from "../schema";
import { leftOut } from "./left-out";
import { remember } from "./settle";

function absentComponents({ components }: Spec): Set<string> {
  const absent = new Set(components.filter(({ condition }) => condition === NEVER).map(({ id }) => id));
  for (const id of absent) for (const child of components) if (child.parent === id) absent.add(child.id);
  return absent;
}

/**
 * Without the entries that this build can never act on. Components, tasks and pages stay, hidden, as other entries
 * refer to them.
 */
export function dropImpossible(spec: Spec): Spec {
  const absent = absentComponents(spec);
  const result = { ...spec };
  for (const list of LIST_NAMES) {
    const { fields } = entryKindOf(list);
    if (!("component" in fields && "condition" in fields) || list === "tasks") continue;
    const entries: Entry[] = spec[list];
    const kept = remember(entries, `without ${[...absent]}`, () => {
      const isImpossible = ({ component, condition }: Entry): boolean =>
        condition === NEVER || absent.has(component as string);
      if (!entries.some(isImpossible)) return entries;
      const possible = entries.filter((entry) => !isImpossible(entry));
      leftOut.set(possible, entries.filter(isImpossible));
      return possible;
    });
    Object.assign(result, { [list]: kept });
  }
  return result;
}
