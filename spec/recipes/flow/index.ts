import type { Recipe } from "../define-recipe";
import { fixedSwitches } from "./fixed-switches";
import { folderRules } from "./folder-rules";
import { launcher } from "./launcher";
import { notice } from "./notice";
import { passwordFirst } from "./password-first";
import { portableMode } from "./portable-mode";

export const FLOW_RECIPES: Record<string, Recipe> = {
  portableMode,
  launcher,
  folderRules,
  passwordFirst,
  notice,
  fixedSwitches,
};
