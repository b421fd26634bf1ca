import { choice } from "../../kinds/fields";
import { pascal } from "../../pascal/code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { checkFile, editStatements, fileField } from "./edited-file";

export const recordChoices: Recipe = defineRecipe({
  label: "Record the chosen components",
  help: "Leaves a file that lists what was ticked, for your program or for support.",
  area: "Configuration",
  keywords: "selected features tasks list manifest write",
  notes: [
    "The file is UTF-8, with a line for each. Each install writes it anew, and uninstalling removes it.",
    "Names are those of `/COMPONENTS` and `/TASKS`. Texts are in the language that Setup ran in.",
  ],
  fields: {
    file: fileField,
    list: choice({ label: "List" }, [
      { value: "components", label: "The chosen components" },
      { value: "tasks", label: "The chosen tasks" },
    ]),
    by: choice({ label: "By" }, [
      { value: "name", label: "Name", help: "For programs." },
      { value: "text", label: "The text that people saw" },
    ]),
  },
  example: {},
  fallbacks: ({ list }) => ({ file: `{app}\\${list}.txt` }),
  title: ({ list }) => `Record the chosen ${list}`,
  detail: ({ file }) => file,
  check: checkFile,

  emit(item, context) {
    const chosen = item.list === "tasks" ? pascal`WizardSelectedTasks` : pascal`WizardSelectedComponents`;
    const write = pascal`SsEdit_Set('', SsChoices_Lines(${chosen}(${item.by === "text"})), SsEdit_Always);`;
    const options = { ifNoFile: "create", onUninstall: "takeBack", encoding: "utf8" } as const;
    return editStatements("choices", { ...item, ...options }, context, [write]);
  },
});
