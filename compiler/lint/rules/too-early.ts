import { builtInValue } from "../known-values";
import { handlersOf, type Program, type Routine } from "../program";
import { type Reached, reach } from "../reach";
import type { RuleContext } from "../rule";
import { textsIn } from "../syntax-walk";

const PAGES_BEFORE_FOLDER = ["wpWelcome", "wpLicense", "wpPassword", "wpInfoBefore", "wpUserInfo"];
const NEEDS_WIZARD = /^(WIZARDFORM|WIZARD(DIR|GROUP)VALUE|WIZARD(IS|SELECTED)?(COMPONENT|TASK)(S|SELECTED))$/;

function usesAt(program: Program, entries: Routine[], page?: string): Reached["uses"] {
  const argument = page && builtInValue(page);
  return reach(program, {
    entries,
    argument,
    facts: { ISUNINSTALLER: false },
    guards: /UNINSTALL|^WIZARDFORM$/,
    uncaughtOnly: true,
  }).uses;
}

/** Code that runs on every page is left out: whether an early page is ever shown is not known here. */
function usesOnEarlyPages(program: Program): Reached["uses"] {
  const [shown, left] = [handlersOf(program, "CurPageChanged"), handlersOf(program, "NextButtonClick")];
  const onAnyPage = new Set(usesAt(program, [...shown, ...left], "wpFinished").map(({ node }) => node));
  return [
    ...PAGES_BEFORE_FOLDER.flatMap((page) => usesAt(program, [...shown, ...left], page)),
    ...usesAt(program, shown, "wpSelectDir"),
  ].filter(({ node }) => !onAnyPage.has(node));
}

export function checkTooEarly({ script, program, warn }: RuleContext): void {
  const atStart = usesAt(program, handlersOf(program, "InitializeSetup"));
  for (const { name, entry } of atStart.filter((use) => NEEDS_WIZARD.test(use.name.key))) {
    const message = `There is no wizard yet when ${entry.name} runs, so ${name.text} raises an error.`;
    warn("wizard-too-early", name, `${message} Use it in InitializeWizard or later.`);
  }

  const forDefaultFolder = Array.from(script.settings.DefaultDirName.matchAll(/\{code:(\w+)/g)).flatMap(
    ([, name = ""]) => program.routines.get(name.toUpperCase()) ?? [],
  );
  const whileStarting = [...handlersOf(program, "InitializeWizard"), ...forDefaultFolder];
  const later = script.settings.CreateAppDir ? [...usesAt(program, whileStarting), ...usesOnEarlyPages(program)] : [];
  for (const { name, arguments: values, entry } of [...atStart, ...later]) {
    if (name.key !== "EXPANDCONSTANT") continue;
    for (const text of values.flatMap(textsIn).filter(({ value }) => /(?<!\{)\{app\}/.test(value))) {
      const fault = `The install folder is not chosen yet when ${entry.name} gets here, so {app} raises an error.`;
      const advice = entry.event === "INITIALIZESETUP" ? "Wait" : "Use WizardDirValue, or wait";
      warn("app-folder-too-early", text, `${fault} ${advice} until the folder page has been left.`);
    }
  }
}
