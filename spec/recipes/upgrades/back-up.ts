import { gateOf } from "../../conditions/field";
import { operandCode } from "../../conditions/operand";
import { requireFullPath } from "../../entries/full-path";
import { besideName, besideSource } from "../../files/beside-setup";
import { filePlan, type Share } from "../../files/file-plan";
import { choice, template } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { type Code, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { pathFault } from "../../text/windows-path";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { filesCode, onlyIf, staysInstalled } from "./share-code";

function saveCode(share: Share): Code {
  const { rule, destination } = share;
  if (rule.origin === "payload") return pascal`SsBackup_Save(${filesCode(share)});`;
  const [folder, name] = [operandCode(destination), besideName(rule)];
  return /[*?]/.test(name)
    ? pascal`SsBackup_SaveLike(${folder}, ${operandCode(besideSource(rule))}, ${rule.subfolders});`
    : pascal`SsBackup_Save(${folder}, [${operandCode(name)}]);`;
}

export const backUp: Recipe = defineRecipe({
  label: "Back up replaced files",
  help: "Copies each file that Setup is about to replace.",
  area: "Upgrades",
  keywords: "backup overwrite original rollback mod",
  notes: [
    'Copies keep their path from the install folder, in a subfolder such as "Version 1.2", or "Original files" on a ' +
      'first install. Files from elsewhere go under "Other folders".',
    "All are made before anything is removed or replaced, and none is ever overwritten. If one fails, Setup stops " +
      "with exit code 3.",
    "It covers your file rules, but not lines of script text. Setup never restores the copies.",
  ],
  isSingle: true,
  fields: {
    folder: template({ label: "Keep the copies in" }),
    atUninstall: choice({ label: "At uninstall" }, [
      { value: "delete", label: "Delete them" },
      { value: "keep", label: "Leave them", help: "For the files of another product, which people may want back." },
    ]),
  },
  example: {},
  fallbacks: () => ({ folder: "{app}\\Backup" }),
  detail: ({ folder }) => `To ${folder}`,

  *check({ folder }) {
    const fault = folder.startsWith("{tmp}") ? "Setup deletes its temporary folder when it ends." : pathFault(folder);
    if (fault) yield error("folder", "invalid-path", fault);
  },

  *emit(item, context) {
    const saves = filePlan(context)
      .shares.filter((share) => staysInstalled(share) && share.rule.overwrite !== "never")
      .map((share) => onlyIf(gateOf(share.rule), saveCode(share), context));
    yield* requireFullPath(item.folder, gateOf(item), context);
    yield inPhase("save", item, context, pascal`SsBackup_Begin(${templateCode(item.folder)});`, ...saves);
    if (item.atUninstall === "keep") return;
    const Check = "SsBackup_WasBegun";
    yield { section: "UninstallDelete", values: { Type: "filesandordirs", Name: "{code:SsBackup_Folder}", Check } };
    yield { section: "UninstallDelete", values: { Type: "dirifempty", Name: [item.folder, "folder"], Check } };
  },
});
