import type { Recipe } from "../define-recipe";
import { addToPath } from "./add-to-path";
import { environmentVariable } from "./environment-variable";
import { fileType } from "./file-type";
import { firewallRule } from "./firewall-rule";
import { fonts } from "./fonts";
import { scheduledTask } from "./scheduled-task";
import { service } from "./service";
import { startAtSignIn } from "./start-at-sign-in";
import { urlProtocol } from "./url-protocol";

export const SYSTEM_RECIPES: Record<string, Recipe> = {
  addToPath,
  environmentVariable,
  service,
  firewallRule,
  fileType,
  urlProtocol,
  startAtSignIn,
  scheduledTask,
  fonts,
};
