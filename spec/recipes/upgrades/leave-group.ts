import { text } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { literal } from "../../text/template";
import { windowsNameFault } from "../../windows-names";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkUninstaller } from "./needs-uninstaller";

export const leaveGroup: Recipe = defineRecipe({
  label: "Rename or drop the Start menu folder",
  help: "Moves shortcuts out of the folder that earlier versions suggested, to where this one puts them.",
  area: "Upgrades",
  keywords: "group program shortcuts move",
  notes: [
    "It acts only where the folder still has the old name. A name that people chose stays, and so does their choice " +
      "of no folder.",
    "Once the new shortcuts are made, it deletes those that your installers put into the old folder, and then the " +
      "folder if it is empty.",
  ],
  isEarly: true,
  fields: { oldName: text({ label: "Its old name", help: "As earlier versions suggested it." }) },
  example: { oldName: "Old Tool" },
  detail: ({ oldName }) => `Out of ${literal(oldName)}`,

  *check({ oldName }, context) {
    const fault = oldName.split("\\").map(windowsNameFault).find(Boolean);
    if (oldName.trim() === "") yield error("oldName", "missing-name", "Give the folder's old name.");
    else if (fault) yield error("oldName", "invalid-file-name", `Windows cannot hold this folder name: ${fault}.`);
    yield* checkUninstaller(context);
  },

  *emit(item, context) {
    yield inPhase("start", item, context, pascal`SsOldGroup_Leave(${item.oldName});`);
    yield { ...inPhase("sweep", undefined, context, pascal`SsOldGroup_Clear;`), once: true };
  },
});
