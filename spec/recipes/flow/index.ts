import type { Recipe } from "../define-recipe";

export const FLOW_RECIPES: Record<string, Recipe> = {};
