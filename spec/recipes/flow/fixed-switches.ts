import { operandCode } from "../../conditions/operand";
import { template } from "../../kinds/fields";
import { error, warning } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { markConstants } from "../../text/marked-constants";
import { toTyped } from "../../text/template";
import { holdsSecret } from "../../variables/dependencies";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";

const SETTLED_BEFORE = /^\/(lang=|allusers$|currentuser$)/i;

/** A template for each switch, without its quotes. A constant's own spaces part nothing. */
function switchesIn(source: string): string[] {
  const { marked, toTemplate } = markConstants(source);
  const words = marked.match(/(?:"[^"]*"?|[^\s"])+/g) ?? [];
  return words.map((word) => toTemplate(word.replaceAll('"', "")));
}

export const fixedSwitches: Recipe = defineRecipe({
  label: "Always run with switches",
  help: "Has Setup act as if it was started with certain switches, such as /SAVEINF.",
  area: "Flow",
  keywords: "command line parameters restart relaunch force silent saveinf loadinf log",
  notes: [
    "If a switch is missing, Setup starts itself once more, waits, and ends with that run's exit code. If it " +
      "cannot, it carries on without the switches.",
    "A switch that people give wins over yours. Their other switches, the language and the install scope carry over.",
    "With `/LOG=setup.log`, the second run writes `setup-2.log`.",
    "In an install for everyone, the second run knows only the administrator. So its run steps get administrator " +
      "rights, even those meant for the user who started Setup.",
  ],
  presets: [
    {
      label: "Always install without questions",
      help: "Shows only a progress bar, as /SILENT does.",
      keywords: "unattended one click",
      values: { switches: "/SILENT" },
    },
  ],
  isEarly: true,
  isSingle: true,
  fields: { switches: template({ label: "Switches", help: "Such as /SAVEINF={src}\\answers.inf" }) },
  example: { switches: "/NORESTART" },
  detail: ({ switches }) => switches,

  *check(item, { spec }) {
    const switches = switchesIn(item.switches);
    if (switches.length === 0) yield error("switches", "missing-switches", "Enter at least one switch.");
    const stray = switches.find((each) => !/^\/[\w-]+(=|$)/.test(each));
    if (stray !== undefined) {
      const message = `"${toTyped(stray)}" is not a switch. Write /Name or /Name=value, and put quotes around spaces.`;
      yield error("switches", "invalid-switch", message);
    }
    if (switches.some((each) => SETTLED_BEFORE.test(each))) {
      const message = "The language and the scope are chosen before this. Set them under Languages and Installation.";
      yield error("switches", "invalid-switch", message);
    }
    if (holdsSecret(item.switches, spec))
      yield warning("switches", "secret-in-log", "This holds a secret, and Setup's log shows its command line.");
  },

  *emit(item, context) {
    yield inPhase("relaunch", item, context, pascal`SsRelaunch_With(${switchesIn(item.switches).map(operandCode)});`);
  },
});
