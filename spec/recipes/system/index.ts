import type { Recipe } from "../define-recipe";
import { addToPath } from "./add-to-path";

export const SYSTEM_RECIPES: Record<string, Recipe> = { addToPath };
