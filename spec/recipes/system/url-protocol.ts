import { text } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { protocolEntries, protocolFault, usualProtocol } from "../../registry/presets";
import { literal } from "../../text/template";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkScope, scopeField } from "../scope";
import { checkIcon, iconField, openerSteps } from "./opener";
import { argumentsField, checkProgram, programField, usualProgram } from "./program";

export const urlProtocol: Recipe = defineRecipe({
  label: "Open links",
  help: "Starts your program for links such as yourapp://open.",
  area: "The system",
  keywords: "URL URI protocol scheme handler deep link",
  notes: [
    "Your program gets the whole link, in quotes. Any web page can make such a link, so do not trust what it holds.",
    "If another program had the protocol, uninstalling gives it back. If one has taken it since, that one keeps it.",
  ],
  fields: {
    protocol: text({ label: "Protocol", help: "What links start with, without the colon." }),
    program: programField(),
    arguments: argumentsField("The link comes last, or where you write %1."),
    icon: iconField(),
    scope: scopeField(),
  },
  example: {},
  fallbacks: (_item, context) => ({ protocol: usualProtocol(context), program: usualProgram(context) }),
  detail: ({ protocol }) => `${literal(protocol)}://`,

  *check(item, context) {
    const fault = protocolFault(item.protocol);
    if (fault) yield error("protocol", "invalid-protocol", fault);
    yield* checkProgram(item.program, context);
    yield* checkIcon(item.icon);
    yield* checkScope(item, context);
  },

  *emit(item, context) {
    const entries = protocolEntries(item.protocol, { ...item, title: literal(context.spec.product.name) });
    yield inPhase("configure", item, context, ...openerSteps(entries, item));
  },
});
