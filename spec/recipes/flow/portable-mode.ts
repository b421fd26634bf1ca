import { testsOf } from "../../conditions/condition";
import { conditionCode } from "../../conditions/condition-code";
import { operandCode } from "../../conditions/operand";
import { choice, template, text, toggle } from "../../kinds/fields";
import { error, warning } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { toFileName } from "../../text/file-name";
import { literal } from "../../text/template";
import { pathFault } from "../../text/windows-path";
import { windowsNameFault } from "../../windows-names";
import { overrideOf } from "../../written/settings";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { withoutUninstaller } from "../traceless";

export const portableMode: Recipe = defineRecipe({
  label: "Portable mode",
  help: "Lets people choose a copy that only puts files in a folder, such as on a USB drive.",
  area: "Flow",
  keywords: "usb stick extract unpack standalone no uninstaller",
  notes: [
    "`/PORTABLE` chooses it, also in a silent install, and `/PORTABLE=0` a normal install. `/DIR` sets its folder.",
    "A portable install makes no uninstaller, entry under Installed apps, shortcuts, registry values or fonts. It " +
      "skips the Start menu page and does not refresh the shell.",
    "It leaves out the recipes under Upgrades, Prerequisites and The system, so an installed version stays as it " +
      "is. Those that act before the wizard opens know only of the switch.",
    "Files, INI values, deletions and run steps stay. Give those that reach outside the folder the condition " +
      '"The install is not portable".',
    "Setup asks for administrator rights before its first page. To do without them, let people choose the scope, or " +
      "install for the current user.",
  ],
  isEarly: true,
  isSingle: true,
  leftOutIn: ["launcher"],
  fields: {
    asks: toggle({ label: "Ask on a page", help: "Otherwise only the switch /PORTABLE chooses." }, true),
    usually: choice({ label: "Unless people choose" }, [
      { value: "normal", label: "Install normally" },
      { value: "portable", label: "Make a portable copy" },
    ]),
    folder: template({ label: "Suggested folder" }),
    marker: text({
      label: "Marker file",
      help: "An empty file, such as portable.txt, by which your program can tell.",
    }),
  },
  example: { marker: "portable.txt" },
  fallbacks: (_item, { spec }) => ({ folder: `{src}\\${literal(toFileName(spec.product.name))}` }),
  detail: ({ folder }) => folder,

  *check({ folder, marker, condition }, { spec }) {
    const fault = folder.startsWith("{app}") ? "The install folder cannot be defined by itself." : pathFault(folder);
    if (fault) yield error("folder", "invalid-path", fault);
    const nameFault = marker && windowsNameFault(marker);
    if (nameFault) yield error("marker", "invalid-file-name", `Windows cannot hold this file name: ${nameFault}.`);
    if (condition && testsOf(condition).some(({ type }) => type === "portable"))
      yield error(
        "condition",
        "invalid-test",
        "Whether portable mode is offered cannot depend on whether it is chosen.",
      );
    if (overrideOf(spec, "Uninstallable")) {
      const message = "More settings has Uninstallable, so that decides whether a portable copy gets an uninstaller.";
      yield warning("asks", "overridden-setting", message);
    }
  },

  *emit(item, context) {
    const { product } = context.spec;
    const isOffered = conditionCode(item.condition, context);
    yield* withoutUninstaller("portableMode", context);
    const isAskedFor = pascal`SsPortable_IsAskedFor(${item.usually === "portable"})`;
    const usual = item.condition ? pascal`Result := ${isOffered} and ${isAskedFor};` : pascal`Result := ${isAskedFor};`;
    yield { section: "Code", into: "SsPortable_Default", code: usual };
    const open = pascal`SsPortableSetup_AddPages(${product.name}, ${operandCode(item.folder)}, ${item.asks});`;
    yield {
      section: "Code",
      into: "SsPortableSetup_Open",
      code: item.condition ? pascal`if ${isOffered} then\n  ${open}` : open,
    };
    if (item.marker === "") return;
    const mark = pascal`if SsPortable_IsOn then SsPortableSetup_Mark(${templateCode(`{app}\\${literal(item.marker)}`)});`;
    yield inPhase("configure", undefined, context, mark);
  },
});
