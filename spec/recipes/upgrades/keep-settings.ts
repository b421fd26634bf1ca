import { openParts } from "../../entries/deletion-path";
import { pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { linesOf } from "./lines";
import { checkPlaces, keysOf, placeFields, placesInWords } from "./places";

export const keepSettings: Recipe = defineRecipe({
  label: "Keep settings",
  help: "Sets people's settings aside before an upgrade, and puts them back over the new files.",
  area: "Upgrades",
  keywords: "preserve configuration user data overwrite restore",
  notes: [
    "They are copied before any earlier version is removed, and come back right after the new files. Your INI " +
      "values, registry values and configuration recipes then apply on top.",
    "They also come back if Setup fails. If one cannot be set aside, Setup stops before it changes anything, with " +
      "exit code 3.",
    "If the install folder changes, what lay in the old one comes to the new one.",
    "In an install for everyone, the user's folders and HKCU are those of the administrator who approves it.",
  ],
  fields: placeFields("One on each line, such as {app}\\settings.json or {app}\\*.ini."),
  example: { paths: "{app}\\settings.json" },
  detail: placesInWords,
  check: checkPlaces,

  *emit(item, context) {
    const steps = [
      ...linesOf(item.paths).map((path) => {
        const parts = openParts(path).map(templateCode);
        const checked =
          parts.length > 0 ? pascal`SsDelete_Checked(${templateCode(path)}, ${parts})` : templateCode(path);
        return pascal`SsSettings_SaveFiles(${checked});`;
      }),
      ...keysOf(item).map(({ forEveryone, path }) => pascal`SsSettings_SaveKey(${forEveryone}, ${path});`),
    ];
    if (steps.length === 0) return;
    yield inPhase("save", item, context, ...steps);
    // No event comes between files and INI values. An entry for a file that never exists marks that moment.
    const Flags = "external skipifsourcedoesntexist";
    yield {
      section: "Files",
      values: { Source: "{tmp}\\no-such-file", DestDir: "{tmp}", Flags, BeforeInstall: "SsSettings_Restore" },
    };
  },
});
