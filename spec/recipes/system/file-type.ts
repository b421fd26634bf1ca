import { choice, text, wording } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { bareExtension, extensionFault, fileTypeEntries, progId } from "../../registry/presets";
import { literal } from "../../text/template";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { checkScope, forEveryoneCode, scopeField } from "../scope";
import { listed } from "./names";
import { checkIcon, iconField, openerSteps } from "./opener";
import { argumentsField, checkProgram, programField, usualProgram } from "./program";

const RUN_BY_WINDOWS = /^(exe|com|bat|cmd|lnk|msi|dll|sys|scr|cpl|pif)$/;

export const fileType: Recipe = defineRecipe({
  label: "Open a file type",
  help: "Opens files with your program, and lists it under Open with.",
  area: "The system",
  keywords: "association extension ProgId double click default",
  notes: [
    "Each extension gets a valid ProgId, made of the publisher, the product and the extension. The program and the " +
      "file are passed in quotes.",
    "A program that people have chosen in Windows stays their default. No installer may change that choice.",
    "Explorer is refreshed only if something is written or taken back.",
    "Uninstalling gives an extension back to the program that had it. So does an upgrade in which the condition no " +
      "longer holds.",
  ],
  fields: {
    extensions: text({ label: "Extensions", help: "Such as .notes, with commas between several." }),
    title: wording(
      { label: "Kind of file", help: "As Explorer shows it. Made of the product's name if empty." },
      "text",
    ),
    program: programField(),
    arguments: argumentsField("The file comes last, or where you write %1."),
    icon: iconField(),
    claim: choice({ label: "Be the usual program" }, [
      { value: "ifFree", label: "If no other program is" },
      { value: "always", label: "Always" },
      { value: "never", label: "Never", help: "It is only offered under Open with." },
    ]),
    scope: scopeField(),
  },
  example: { extensions: ".toolnotes" },
  fallbacks: (_item, context) => ({ program: usualProgram(context) }),
  detail: ({ extensions }) => literal(extensions),

  *check(item, context) {
    const typed = listed(item.extensions);
    if (typed.length === 0 || typed.some(extensionFault))
      yield error("extensions", "invalid-extension", "Enter extensions such as .notes, with commas between them.");
    const vital = typed.map(bareExtension).find((extension) => RUN_BY_WINDOWS.test(extension));
    if (vital && item.claim === "always") {
      const fix = { title: "Only offer your program", values: { claim: "never" as const } };
      yield error("claim", "vital-extension", `Windows stops working if another program takes .${vital} files.`, fix);
    }
    yield* checkProgram(item.program, context);
    yield* checkIcon(item.icon);
    yield* checkScope(item, context);
  },

  *emit(item, context) {
    for (const extension of new Set(listed(item.extensions).map(bareExtension))) {
      const title = item.title || `${literal(context.spec.product.name)} ${literal(extension.toUpperCase())} file`;
      const steps = openerSteps(fileTypeEntries(context, extension, { ...item, title }), item);
      const [forEveryone, id] = [forEveryoneCode(item.scope), progId(context, extension)];
      const claim = pascal`SsAssociation_Claim(${forEveryone}, ${extension}, ${id}, ${item.claim === "ifFree"});`;
      yield inPhase("configure", item, context, ...steps, ...(item.claim === "never" ? [] : [claim]));
    }
  },
});
