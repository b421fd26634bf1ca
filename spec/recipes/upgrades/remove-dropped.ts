import { keepList } from "../../entries/keep-list";
import { text } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkUninstaller } from "./needs-uninstaller";
import { sparedCode } from "./spared-code";

export const removeDropped: Recipe = defineRecipe({
  label: "Remove what this version dropped",
  help: "Deletes the files and shortcuts of earlier versions, and of unticked components, once the new ones are in place.",
  area: "Upgrades",
  keywords: "stale obsolete leftover orphan clean deselect untick component task InstallDelete",
  notes: [
    "It needs no list. It reads the uninstaller's own log, so it also works over versions that were built without " +
      "it, or with plain Inno Setup.",
    "It acts after the run steps, and only if all went well. A failed upgrade loses no file to it.",
    "It removes shortcuts anywhere, files only in the install folder, and then folders that became empty.",
    "It leaves what people or your program made, files that were changed after Setup wrote them, files that a rule " +
      "keeps or takes from the PC, and fonts, shared and registered files. A changed file is told by the fraction of " +
      "a second in its date, which FAT drives do not keep.",
    "What a condition leaves out is removed only if that condition asks about nothing but components, tasks and " +
      "setup types. While an archive is left out for another reason, or skipped, nothing is removed from its folder.",
    "An upgrade into another folder, or from 32-bit to 64-bit, starts a new log and removes nothing.",
  ],
  isSingle: true,
  fields: {
    keep: text(
      { label: "Never remove these", help: "One name or pattern on each line, such as *.ini or plugins\\legacy." },
      { lines: true },
    ),
  },
  example: {},
  detail: () => "Files, shortcuts and unticked components",

  *check(_item, context) {
    const unseen = context.spec.scriptTexts.find(
      ({ section, text }) => section === "Files" || /^\s*\[Files\]/im.test(text),
    );
    if (unseen) {
      const message = `"${unseen.name}" has [Files] lines. Where Setup skips one, its file would count as dropped. Make them file rules.`;
      yield error("keep", "unseen-files", message);
    }
    yield* checkUninstaller(context);
  },

  *emit(item, context) {
    const remove = pascal`SsDropped_Remove(${keepList(item.keep)});`;
    yield inPhase("sweep", item, context, ...sparedCode(context), remove);
  },
});
