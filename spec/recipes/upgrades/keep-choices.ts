import type { CodeStatement } from "../../emit/statement";
import { choice, toggle } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkUninstaller } from "./needs-uninstaller";

/** Tells the list of steps and the Install button which pages an upgrade passes over. */
export const HIDDEN_PAGES: CodeStatement<never> = {
  section: "Code",
  into: "SsPage_IsSkipped",
  code: pascal`if SsEarlierChoices_Hides(PageID) then Result := True;`,
  ifNeeded: true,
  once: true,
};

const KEEPERS = {
  folder: pascal`SsEarlierChoices_KeepFolder;`,
  components: pascal`SsEarlierChoices_KeepComponents;`,
  tasks: pascal`SsEarlierChoices_KeepTasks;`,
};

type Kept = keyof typeof KEEPERS;

function keptBy(item: Record<Kept, boolean>): Kept[] {
  return (Object.keys(KEEPERS) as Kept[]).filter((name) => item[name]);
}

export const keepChoices: Recipe = defineRecipe({
  label: "Keep the earlier choices",
  help: "An upgrade goes into the same folder, with the same components and tasks.",
  area: "Upgrades",
  keywords: "previous skip pages lock read-only update same",
  notes: [
    "A first install shows its pages as usual. On an upgrade `/DIR`, `/TYPE`, `/COMPONENTS` and `/TASKS` change " +
      "nothing that is kept.",
    "A component that is new in this version stays out, unless it is required. A new task starts as on a first install.",
    "The rules of components and tasks still hold.",
  ],
  isEarly: true,
  isSingle: true,
  fields: {
    folder: toggle({ label: "Keep the folder" }, true),
    components: toggle({ label: "Keep the components" }, true),
    tasks: toggle({ label: "Keep the tasks" }, true),
    pages: choice({ label: "Their pages on an upgrade" }, [
      { value: "hide", label: "Skip them" },
      { value: "show", label: "Show them, locked", help: "The folder's page only if it is set to show on upgrades." },
    ]),
  },
  example: {},
  detail: (item) => `The same ${keptBy(item).join(", ")}`,

  *check(item, context) {
    if (keptBy(item).length === 0) yield error("folder", "nothing-chosen", "Choose what to keep.");
    yield* checkUninstaller(context);
  },

  *emit(item, context) {
    const steps = keptBy(item).map((name) => KEEPERS[name]);
    yield inPhase("start", item, context, pascal`SsEarlierChoices_AreShown := ${item.pages === "show"};`, ...steps);
    yield HIDDEN_PAGES;
  },
});
