import { openParts } from "../../entries/deletion-path";
import { error } from "../../kinds/kind";
import { type Code, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { findConstant } from "../../text/constants";
import { expandTemplate } from "../../text/template";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { linesOf } from "./lines";
import { checkUninstaller } from "./needs-uninstaller";
import { checkPlaces, keysOf, placeFields, placesInWords } from "./places";

function noteCode(path: string): Code {
  const [first = "", name = ""] = /^\{(\w+)\}/.exec(path) ?? [];
  const start = findConstant(name)?.isFolder ? first : "";
  const parts = openParts(path).map(templateCode);
  return pascal`SsUserData_NotePath(${start}, ${templateCode(path.slice(start.length))}, ${parts});`;
}

export const userData: Recipe = defineRecipe({
  label: "Ask whether to delete user data",
  help: "The uninstaller asks whether settings and data should go too.",
  area: "Uninstall",
  keywords: "keep remove purge appdata settings profile",
  notes: [
    "One question lists all that exists, and none is asked if nothing does. It comes before anything is removed, so " +
      "whoever waits for the uninstaller also waits for the answer.",
    "A silent uninstall keeps the data, unless it is given `/DELETEDATA`. With `/KEEPDATA` nobody is asked.",
    "The user's folders and HKCU are those of the account that the uninstaller runs as. Other people's data stays.",
    "A drive, a folder that others share, or a path with an empty field in it is never deleted.",
  ],
  fields: placeFields("One on each line, such as {userappdata}\\Tool."),
  example: { paths: "{userappdata}\\Tool" },
  detail: placesInWords,

  *check(item, context) {
    if (/[*?]/.test(expandTemplate(item.paths, () => ""))) {
      yield error("paths", "invalid-path", "Name each file or folder, without * or ?.");
    } else yield* checkPlaces(item);
    yield* checkUninstaller(context);
  },

  *emit(item, context) {
    const keys = keysOf(item).map(({ forEveryone, path }) => pascal`SsUserData_NoteKey(${forEveryone}, ${path});`);
    yield inPhase("configure", item, context, ...linesOf(item.paths).map(noteCode), ...keys);
    yield { ...inPhase("beforeUninstall", undefined, context, pascal`SsUserData_Ask;`), once: true };
    yield {
      section: "Code",
      into: "SsUndo_Revert",
      code: pascal`if Job = 'user data' then Result := True;`,
      once: true,
    };
    // First the other recipes take back their changes, which may write to the data.
    for (const code of [pascal`SsUndo_TakeBackStale;`, pascal`SsUserData_Delete(False);`]) {
      yield { section: "Code", into: "SsPhase_Tidy", code, once: true };
    }
    yield { ...inPhase("afterUninstall", undefined, context, pascal`SsUserData_Delete(True);`), once: true };
  },
});
