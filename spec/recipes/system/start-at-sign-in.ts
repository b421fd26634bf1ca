import { text } from "../../kinds/fields";
import { type Context, error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { SIGN_IN_KEY } from "../../registry/presets";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkScope, forEveryoneCode, scopeField } from "../scope";
import { repeatsName } from "./names";
import { argumentsField, checkProgram, commandCode, programField, usualProgram } from "./program";

function nameOf({ name }: { name: string }, { spec }: Context): string {
  return name || spec.product.name;
}

export const startAtSignIn: Recipe = defineRecipe({
  label: "Start at sign-in",
  help: "Starts your program whenever someone signs in.",
  area: "The system",
  keywords: "autostart autorun startup login logon boot tray run key",
  notes: [
    "People can switch it off in Task Manager, and an upgrade does not switch it on again.",
    "Windows does not start a program this way if it needs administrator rights, or if its command is longer than " +
      "260 characters. Use a scheduled task then.",
    "To let people choose, give it a task as its condition. An upgrade with that task unticked removes it.",
  ],
  fields: {
    program: programField(),
    arguments: argumentsField(),
    name: text({ label: "Name of the entry" }),
    scope: scopeField(),
  },
  example: { arguments: "--tray" },
  fallbacks: (item, context) => ({ program: usualProgram(context), name: nameOf(item, context) }),
  detail: (item) => `${item.program} ${item.arguments}`.trim(),

  *check(item, context) {
    if (repeatsName(item, (each) => `${each.scope} ${nameOf(each, context)}`, context))
      yield error("name", "repeated-name", "Another entry has this name, and only one of them would start.");
    yield* checkProgram(item.program, context);
    yield* checkScope(item, context);
  },

  *emit(item, context) {
    const [forEveryone, command] = [forEveryoneCode(item.scope), commandCode(item.program, item.arguments)];
    const write = pascal`SsWindowsSetting_Write(${forEveryone}, ${SIGN_IN_KEY}, ${item.name}, ${command});`;
    yield inPhase("configure", item, context, write);
  },
});
