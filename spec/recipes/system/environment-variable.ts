import { choice, template, text } from "../../kinds/fields";
import { error, warning } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { expandTemplate, literal } from "../../text/template";
import { holdsSecret } from "../../variables/dependencies";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkScope, forEveryoneCode, scopeField } from "../scope";
import { variableNameFault } from "./names";

export const environmentVariable: Recipe = defineRecipe({
  label: "Set an environment variable",
  help: "Gives a variable a value, and puts the earlier one back at uninstall.",
  area: "The system",
  keywords: "env setx home JAVA_HOME",
  notes: [
    "Programs that start afterwards see it. Run steps do not, as they inherit Setup's own environment.",
    "If you write `%OTHER%` in the value, it keeps expanding. Otherwise the value is plain text. One that comes to " +
      "nothing is not set.",
    "Uninstalling restores the earlier value with its type, or removes the variable. A value that someone has " +
      "changed since stays.",
  ],
  fields: {
    name: text({ label: "Name" }),
    value: template({ label: "Value" }),
    scope: scopeField(),
    ifSet: choice({ label: "If it is set already" }, [
      { value: "replace", label: "Replace it" },
      { value: "keep", label: "Keep it", help: "An upgrade still renews a value that Setup wrote." },
    ]),
  },
  example: { name: "TOOL_HOME" },
  fallbacks: () => ({ value: "{app}" }),
  detail: ({ name, value }) => name && `${literal(name)} = ${value}`,

  *check(item, context) {
    const fault = variableNameFault(item.name);
    if (fault) yield error("name", "invalid-name", fault);
    if (/^(path|pathext|psmodulepath)$/i.test(item.name)) {
      const message = `This would wipe what other programs keep in ${item.name}. "Add to PATH" adds a folder to a list.`;
      yield error("name", "replaces-shared-list", message);
    }
    if (holdsSecret(item.value, context.spec))
      yield warning("value", "secret-in-the-open", "This holds a secret, and every program can read the environment.");
    yield* checkScope(item, context);
  },

  *emit(item, context) {
    const kind = /%[^%\s]+%/.test(expandTemplate(item.value, () => " ")) ? "expanding" : "text";
    const [forEveryone, value] = [forEveryoneCode(item.scope), templateCode(item.value)];
    yield { section: "Setup", values: { ChangesEnvironment: "yes" } };
    const set = pascal`SsEnvironmentValue_Set(${forEveryone}, ${item.name}, ${kind}, ${value}, ${item.ifSet === "keep"});`;
    yield inPhase("configure", item, context, set);
  },
});
