import type { Recipe } from "../define-recipe";

export const UPGRADE_RECIPES: Record<string, Recipe> = {};
