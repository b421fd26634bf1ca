import { pascal } from "../../pascal/code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkUninstaller } from "./needs-uninstaller";

export const removePrevious: Recipe = defineRecipe({
  label: "Uninstall the previous version first",
  help: "Runs the installed version's uninstaller, and waits until it has really ended.",
  area: "Upgrades",
  keywords: "remove old clean install",
  notes: [
    "It runs silently, after Install is clicked, so cancelling the wizard leaves the old version as it is.",
    'If copying fails after that, no version is left. "Remove what this version dropped" has no such gap.',
    "It removes the install in Setup's own scope, 32-bit or 64-bit. A failure stops Setup, with exit code 3.",
    "If the old uninstaller's file is gone, Setup logs that and installs over what is there.",
    'The old uninstaller deletes the settings files that it installed. Add "Keep settings" for those.',
  ],
  isSingle: true,
  fields: {},
  example: {},
  detail: () => "Before any file is copied",
  check: (_item, context) => checkUninstaller(context),

  *emit(item, context) {
    yield inPhase("clear", item, context, pascal`SsRemoval_Previous;`);
    // The engine removes only a folder that it made, and people's files may have kept the old one.
    yield { section: "UninstallDelete", values: { Type: "dirifempty", Name: "{app}" } };
  },
});
