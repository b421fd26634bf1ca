import type { Context, Entry } from "../../kinds/kind";
import type { Gated } from "../define-recipe";

/** The parts of a list that was typed with commas between them. */
export function listed(typed: string): string[] {
  return typed
    .split(",")
    .map((part) => part.trim())
    .filter(Boolean);
}

/** Whether an earlier entry of the same recipe, under the same condition, goes by the same name. */
export function repeatsName<Item extends Entry<Gated>>(
  item: Item,
  nameOf: (item: Item) => string,
  context: Context,
): boolean {
  const keyOf = (each: Item): string => JSON.stringify([nameOf(each).toLowerCase(), each.component, each.condition]);
  const peers = context.spec.recipes.filter(({ type }) => type === item.type) as unknown as Item[];
  const position = peers.findIndex(({ id }) => id === item.id);
  return peers.slice(0, position).some((earlier) => keyOf(earlier) === keyOf(item));
}

/** Why Windows cannot have an environment variable of this name. */
export function variableNameFault(name: string): string | undefined {
  if (name.trim() === "") return "Give the variable's name, such as TOOL_HOME.";
  return /[=%]|^\s|\s$/.test(name) ? "A variable's name has no = or %, and no space at either end." : undefined;
}
