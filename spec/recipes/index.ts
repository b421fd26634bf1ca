import { CONFIGURATION_RECIPES } from "./configuration";
import type { Recipe } from "./define-recipe";
import { FLOW_RECIPES } from "./flow";
import { PREREQUISITE_RECIPES } from "./prerequisites";
import { SYSTEM_RECIPES } from "./system";
import { UPGRADE_RECIPES } from "./upgrades";

/** By the `type` that project files store. */
export const RECIPES: Record<string, Recipe> = {
  ...UPGRADE_RECIPES,
  ...PREREQUISITE_RECIPES,
  ...SYSTEM_RECIPES,
  ...CONFIGURATION_RECIPES,
  ...FLOW_RECIPES,
};
