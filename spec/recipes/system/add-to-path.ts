import { installedMainProgram } from "../../installed-files";
import { choice, template, text, toggle } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { pathFault } from "../../text/windows-path";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkScope, forEveryoneCode, scopeField } from "../scope";
import { variableNameFault } from "./names";

export const addToPath: Recipe = defineRecipe({
  label: "Add to PATH",
  help: "Lets people run your program by name in a new terminal.",
  area: "The system",
  keywords: "environment command line console",
  notes: [
    "A folder that PATH lists already is not added again, whatever its letter case, quotes or closing backslash.",
    "The other entries and the value's type stay as they are, so `%VAR%` entries keep expanding.",
    "A folder that starts with an empty variable is not added.",
    "Uninstalling removes only this entry, and only if Setup added it.",
  ],
  presets: [
    {
      label: "Add to another list of folders",
      help: "Adds a folder to a variable such as PYTHONPATH or CLASSPATH.",
      keywords: "environment variable PSModulePath",
      values: { variable: "PYTHONPATH" },
    },
  ],
  fields: {
    folder: template({ label: "Folder" }),
    ofMainProgram: toggle({ label: "If empty, take the main program's folder", help: "Such as {app}\\bin." }, false),
    scope: scopeField(),
    position: choice({ label: "Position" }, [
      { value: "last", label: "Last" },
      { value: "first", label: "First", help: "Your programs win over others of the same name." },
    ]),
    variable: text({ label: "Variable", help: "Any that lists folders with semicolons between them." }),
  },
  example: {},
  fallbacks: ({ ofMainProgram }, context) => ({
    folder: (ofMainProgram && installedMainProgram(context)?.replace(/\\[^\\]*$/, "")) || "{app}",
    variable: "Path",
  }),
  title: ({ variable }) => (/^(path)?$/i.test(variable) ? "" : `Add to ${variable}`),
  detail: ({ folder }) => folder,

  *check(item, context) {
    const fault = item.folder.includes(";") ? "Enter one folder, without semicolons." : pathFault(item.folder);
    if (fault) yield error("folder", "invalid-path", fault);
    const nameFault = variableNameFault(item.variable);
    if (nameFault) yield error("variable", "invalid-name", nameFault);
    yield* checkScope(item, context);
  },

  *emit(item, context) {
    const [folder, forEveryone] = [templateCode(item.folder), forEveryoneCode(item.scope)];
    yield { section: "Setup", values: { ChangesEnvironment: "yes" } };
    const add = pascal`SsEnvironment_AddFolder(${forEveryone}, ${item.variable}, ${folder}, ${item.position === "first"});`;
    yield inPhase("configure", item, context, add);
  },
});
