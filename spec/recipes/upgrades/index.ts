import type { Recipe } from "../define-recipe";
import { backUp } from "./back-up";
import { checkVersion } from "./check-version";
import { closeApp } from "./close-app";
import { keepChoices } from "./keep-choices";
import { keepSettings } from "./keep-settings";
import { leaveGroup } from "./leave-group";
import { patch } from "./patch";
import { removeDropped } from "./remove-dropped";
import { removePrevious } from "./remove-previous";
import { removeProduct } from "./remove-product";
import { uninstallMedia } from "./uninstall-media";
import { userData } from "./user-data";

export const UPGRADE_RECIPES: Record<string, Recipe> = {
  checkVersion,
  closeApp,
  removeDropped,
  keepSettings,
  keepChoices,
  removePrevious,
  removeProduct,
  patch,
  leaveGroup,
  backUp,
  userData,
  uninstallMedia,
};
