import { versionIs } from "../../conditions/comparison";
import { text } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { isVersion } from "../../text/compare-versions";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { HIDDEN_PAGES } from "./keep-choices";
import { checkUninstaller } from "./needs-uninstaller";
import { CLEARING_RECIPES } from "./removes-unticked";

export const patch: Recipe = defineRecipe({
  label: "Patch for a range of versions",
  help: "Makes this an update that installs only over certain versions, into their folder.",
  area: "Upgrades",
  keywords: "update hotfix service pack partial",
  notes: [
    "Both ends of the range count. The patch may also run again over its own version.",
    "Over any other version, or where the product is not installed in Setup's scope, it stops with exit code 1.",
    "It goes into the installed folder whatever `/DIR` says, and takes back nothing that recipes did before.",
    "Its uninstaller replaces the installed one. Keep the App ID, architecture, recipes and code of the full " +
      "installer, and leave out only files.",
  ],
  isEarly: true,
  isSingle: true,
  fields: {
    from: text({ label: "Oldest version that it updates", help: "Any older one if empty." }),
    upTo: text({ label: "Newest version that it updates", help: "Up to this version if empty." }),
  },
  example: { from: "1.0" },
  fallbacks: (_item, { spec }) => ({ upTo: spec.product.version }),
  detail: ({ from, upTo }) => (from ? `Over ${from} to ${upTo}` : `Over versions up to ${upTo}`),

  *check(item, context) {
    for (const name of ["from", "upTo"] as const) {
      if (item[name] && !isVersion(item[name]))
        yield error(name, "invalid-version", `"${item[name]}" is not a version.`);
    }
    if (versionIs(item.from, ">", item.upTo)) {
      yield error("upTo", "empty-range", `No version lies from ${item.from} through ${item.upTo}.`);
    }
    // With a condition, the author decides which of them applies.
    const clearing = context.spec.recipes.find(({ type, condition }) => CLEARING_RECIPES.includes(type) && !condition);
    if (clearing && !item.condition) {
      const message = "Another recipe removes what this installer does not hold, and a patch holds only a part.";
      const edits = [{ type: "remove", list: "recipes", id: clearing.id } as const];
      yield error("from", "patch-removes-files", message, { title: "Remove that recipe", edits });
    }
    yield* checkUninstaller(context);
  },

  *emit(item, context) {
    yield inPhase("start", item, context, pascal`SsPatch_Begin(${item.from}, ${item.upTo});`);
    yield { section: "Code", into: "SsPhase_Configure", code: pascal`SsPatch_KeepJournal;` };
    yield HIDDEN_PAGES;
  },
});
