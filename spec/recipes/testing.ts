import type { Values } from "../kinds/fields";
import { RECIPES } from ".";

/** An entry of every recipe, with its example's values. */
export const EVERY_RECIPE: Values[] = Object.entries(RECIPES).map(([type, { example }]) => ({
  id: type,
  type,
  ...example,
}));
