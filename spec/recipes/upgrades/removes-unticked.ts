import type { Spec } from "../../schema";

/** The recipes after which nothing is left of the earlier install but what this one installs again. */
export const CLEARING_RECIPES = ["removeDropped", "removePrevious"];

export function removesUnticked({ recipes }: Spec): boolean {
  return recipes.some(({ type, condition, component }) => CLEARING_RECIPES.includes(type) && !condition && !component);
}
