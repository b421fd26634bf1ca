import { testsOf } from "../../conditions/condition";
import { conditionCode } from "../../conditions/condition-code";
import { installedMainProgram } from "../../installed-files";
import { template } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { type Code, pascal } from "../../pascal/code";
import { literal } from "../../text/template";
import { defineRecipe, type Recipe } from "../define-recipe";
import { indented, inPhase } from "../phase";
import { DOWNLOAD_NOTE, fetchCode } from "../prerequisites/download-fields";
import { originField, originInWords } from "../prerequisites/origin";
import {
  checkProgram,
  PROGRAM_FIELDS,
  PROGRAM_NOTES,
  programFallbacks,
  runCode,
  unusedByProgram,
} from "../prerequisites/program";
import { withoutUninstaller } from "../traceless";

export const launcher: Recipe = defineRecipe({
  label: "Self-extractor",
  help: "Installs nothing: unpacks your files to the temporary folder, runs one of them and cleans up.",
  area: "Flow",
  keywords: "sfx launcher wrapper run only temporary",
  isEarly: true,
  isSingle: true,
  notes: [
    "The install folder becomes a temporary one, whatever `/DIR` says. There are no shortcuts, registry values or " +
      "uninstaller, and the recipes under Upgrades and The system are left out. Prerequisites are installed.",
    "With a condition, such as a switch `/RUN`, the same Setup installs as usual whenever that does not hold.",
    "Setup hides while the program runs, waits for it and then deletes its files. A failure is reported, with exit " +
      "code 20.",
    "The welcome, folder and last pages are left out, and the others that every Setup has do not speak of installing. " +
      "Reword any further pages that you switch on. Install for the current user, or Windows asks for administrator rights.",
    "A web installer needs no files: remove the rule under Files, and the shortcut.",
    ...PROGRAM_NOTES,
    DOWNLOAD_NOTE,
  ],
  presets: [
    {
      label: "Web installer",
      help: "A small Setup that downloads the real installer and runs it.",
      keywords: "stub bootstrapper online download",
      values: { origin: "download", silentArguments: "/VERYSILENT /SUPPRESSMSGBOXES /NORESTART" },
    },
  ],
  fields: {
    ...PROGRAM_FIELDS,
    origin: originField("The program comes from", "path", "download"),
    path: template({ label: "Program", help: "{app} is the folder with your files." }, "installed-files"),
    silentArguments: template({ label: "More arguments if Setup is silent", wide: true }),
  },
  example: {},
  detail: originInWords,

  fallbacks: (item, context) => ({ ...programFallbacks(item), path: installedMainProgram(context) ?? "" }),
  unused: (item) => [...unusedByProgram(item), "ifDownloadFails"],

  *check(item, context) {
    yield* checkProgram(item, context);
    if (item.condition && testsOf(item.condition).some(({ type }) => type === "portable" || type === "selfExtracting"))
      yield error("condition", "invalid-test", "This is decided first, so it cannot depend on the kind of install.");
  },

  *emit(item, context) {
    const name = literal(context.spec.product.name);
    const whenOn = { ...item, condition: { type: "selfExtracting", not: false } } as const;
    yield* withoutUninstaller("launcher", context);
    const isWanted = conditionCode(item.condition, context);
    yield { section: "Code", into: "SsLauncher_IsWanted", code: pascal`Result := ${isWanted};` };
    yield { section: "Code", into: "SsLauncher_ProductName", code: pascal`Result := ${context.spec.product.name};` };
    if (item.origin === "download") {
      yield inPhase("fetch", whenOn, context, fetchCode({ ...item, ifDownloadFails: "required" }, name));
    }
    const run = (argumentsSource: string): Code => runCode(item, name, { alone: true, argumentsSource });
    const [usual, silent] = [run(item.arguments), run(`${item.arguments} ${item.silentArguments}`.trim())];
    const either = pascal`if WizardSilent then\n  ${indented(silent)}\nelse\n  ${indented(usual)};`;
    yield inPhase("configure", whenOn, context, item.silentArguments ? either : pascal`${usual};`);
  },
});
