import type { Recipe } from "../define-recipe";

export const CONFIGURATION_RECIPES: Record<string, Recipe> = {};
