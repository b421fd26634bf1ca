import { choice, template } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { pathFault } from "../../text/windows-path";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkScope, forEveryoneCode, scopeField } from "../scope";

export const addToPath: Recipe = defineRecipe({
  label: "Add to PATH",
  help: "Lets people run your program by name in a new terminal.",
  area: "The system",
  keywords: "environment command line console",
  notes: [
    "A folder that PATH lists already is not added again, whatever its letter case, quotes or closing backslash.",
    "The other entries and the value's type stay as they are, so `%VAR%` entries keep expanding.",
    "Uninstalling removes only this entry, and only if Setup added it.",
  ],
  fields: {
    folder: template({ label: "Folder" }),
    scope: scopeField(),
    position: choice({ label: "Position" }, [
      { value: "last", label: "Last" },
      { value: "first", label: "First", help: "Your programs win over others of the same name." },
    ]),
  },
  example: {},
  fallbacks: () => ({ folder: "{app}" }),
  detail: ({ folder }) => folder,

  *check(item, context) {
    const fault = item.folder.includes(";") ? "Enter one folder, without semicolons." : pathFault(item.folder);
    if (fault) yield error("folder", "invalid-path", fault);
    yield* checkScope(item, context);
  },

  *emit(item, context) {
    const [folder, forEveryone] = [templateCode(item.folder), forEveryoneCode(item.scope)];
    yield { section: "Setup", values: { ChangesEnvironment: "yes" } };
    const add = pascal`SsEnvironment_AddFolder(${forEveryone}, 'Path', ${folder}, ${item.position === "first"});`;
    yield inPhase("configure", item, context, add);
  },
});
