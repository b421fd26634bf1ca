import type { Recipe } from "../define-recipe";

export const PREREQUISITE_RECIPES: Record<string, Recipe> = {};
