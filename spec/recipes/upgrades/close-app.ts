import { installedMainProgram } from "../../installed-files";
import { choice, integer, template, text, toggle } from "../../kinds/fields";
import { error } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { literal, toTyped } from "../../text/template";
import { argumentsCode } from "../arguments-code";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";
import { linesOf } from "./lines";

export const closeApp: Recipe = defineRecipe({
  label: "Close the running app",
  help: "Asks your programs to close before an upgrade or uninstall, so that no file is locked.",
  area: "Upgrades",
  keywords: "kill process taskkill in use locked restart relaunch update",
  notes: [
    "Only programs that run from the install folder are closed, never others of the same name, and never services. " +
      "In a folder that others share, that is only the main program or those that you name.",
    "Their windows are asked to close first. People are asked before that, and again before anything is ended by " +
      "force. A silent run asks nothing.",
    "A program that stays stops Setup, with exit code 7, or the uninstaller, with nothing removed. " +
      "`/NOCLOSEAPPLICATIONS` skips the recipe.",
    "The main program starts again only if it was running in Setup's own session, and not with " +
      "`/NORESTARTAPPLICATIONS`. It gets the rights that Setup was started with.",
    "The uninstaller closes programs whatever the recipe's condition.",
  ],
  isSingle: true,
  fields: {
    programs: text(
      { label: "Programs", help: "One file name on each line. All in the folder if empty." },
      { lines: true },
    ),
    seconds: integer({ label: "Time to close" }, 10, { min: 1, max: 600, unit: "seconds" }),
    ifItStays: choice({ label: "If one stays open" }, [
      { value: "end", label: "End it by force" },
      { value: "stop", label: "Stop Setup", help: "Nobody loses unsaved work." },
    ]),
    atUninstall: toggle({ label: "At uninstall too" }, true),
    restart: toggle({ label: "After a silent upgrade, start the main program again" }, false),
    arguments: template({ label: "With the arguments" }),
  },
  example: { restart: true },
  unused: ({ restart }) => (restart ? [] : ["arguments"]),
  detail: ({ programs }) => literal(linesOf(programs).join(", ")) || "All that runs from {app}",

  *check({ programs, restart }, context) {
    const wrong = linesOf(programs).find((name) => /[\\/:]/.test(name) || !/[.*]/.test(name));
    if (wrong) yield error("programs", "invalid-file-name", `"${wrong}" is not a file name such as tool.exe.`);
    if (restart && !installedMainProgram(context)) {
      yield error("restart", "no-main-program", "Choose the product's main program, so that Setup can start it.");
    }
  },

  *emit(item, context) {
    const main = installedMainProgram(context) ?? "";
    const [mainName, names] = [toTyped(main.replace(/.*\\/, "")), linesOf(item.programs)];
    const close = pascal`SsCloseApp_Close(${mainName}, ${names}, ${item.seconds}, ${item.ifItStays === "end"});`;
    yield inPhase("release", item, context, close);
    if (item.atUninstall) yield inPhase("beforeUninstall", undefined, context, close);
    const start = pascal`SsCloseApp_StartAgain(${templateCode(main)}, ${argumentsCode(item.arguments)});`;
    if (item.restart) yield inPhase("activate", item, context, start);
  },
});
