import { filePlan } from "../files/file-plan";
import type { Context } from "../kinds/kind";

/**
 * The bytes that each component installs itself, by id. Under the empty id is what every install gets. Setup's own
 * figures leave out files that are `conditional`.
 */
export function componentSizes(context: Context, { conditional = true } = {}): Map<string, number> {
  const sizes = new Map(context.spec.components.map(({ id, extraSpace }) => [id, extraSpace * 1024]));
  for (const { rule, size } of filePlan(context).shares) {
    if (conditional || !rule.condition) sizes.set(rule.component, (sizes.get(rule.component) ?? 0) + size);
  }
  return sizes;
}

export function sizeOfChoice(ticked: ReadonlySet<string>, sizes: ReadonlyMap<string, number>): number {
  return ["", ...ticked].reduce((sum, id) => sum + (sizes.get(id) ?? 0), 0);
}
