import type { Context } from "../kinds/kind";
import { projectLanguages } from "../languages/project-languages";
import { scriptName } from "../options/script-name";
import { setupTypesOf } from "../options/setup-types";
import { shortcutTasks } from "../options/shortcut-tasks";
import type { Spec } from "../schema";
import { expandTemplate } from "../text/template";
import { isSecret } from "../variables/dependencies";
import { isFixed, type NamedValue, namedValues } from "../variables/find-variable";
import { isSwitchedOn } from "../wizard/standard-pages";
import { sameName } from "../written/settings";

type SwitchValue = { name: string; label: string };

export type SilentSwitch = { usage: string; help: string; values?: SwitchValue[] };

const ALWAYS: SilentSwitch[] = [
  { usage: "/VERYSILENT", help: "Installs without a window. /SILENT shows the progress." },
  { usage: "/SUPPRESSMSGBOXES", help: "Gives every question its default answer." },
  { usage: "/NORESTART", help: "Never restarts Windows." },
  { usage: '/LOG="file"', help: "Writes a log." },
];

/** A message reads as its name does, such as "Create desktop icon". Variables are left out: one may hold a secret. */
function inWords(template: string): string {
  return expandTemplate(template, (constant) => {
    const message = /^cm:(\w+)/.exec(constant)?.[1];
    return message?.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`) ?? "…";
  });
}

/** A directive of the author's outranks what the designer would write. */
function directive(spec: Spec, wanted: string): string | undefined {
  const entry = spec.directives.find(({ name }) => sameName(name, wanted));
  return entry && (entry.leftOut ? "" : entry.value);
}

function* placeSwitches(spec: Spec): Generator<SilentSwitch> {
  if (directive(spec, "PrivilegesRequiredOverridesAllowed") ?? spec.install.scope === "ask") {
    yield { usage: "/ALLUSERS", help: "Installs for everyone on the PC. Needs administrator rights." };
    yield { usage: "/CURRENTUSER", help: "Installs for the current user only." };
  }
  if (!/^(no|false|0)$/i.test(directive(spec, "CreateAppDir") ?? "")) {
    yield { usage: '/DIR="folder"', help: "The folder to install into." };
  }
  if (isSwitchedOn(spec, "startMenu")) yield { usage: '/GROUP="name"', help: "The folder in the Start menu." };
  const hasRecipe = (wanted: string): boolean => spec.recipes.some(({ type }) => type === wanted);
  if (hasRecipe("portableMode")) yield { usage: "/PORTABLE", help: "Only copies the files." };
  if (hasRecipe("passwordFirst") || directive(spec, "Password")) {
    yield { usage: "/PASSWORD=password", help: "The password that Setup asks for." };
  }
}

function* choiceSwitches(context: Context): Generator<SilentSwitch> {
  const { spec } = context;
  const value = (name: string, label: string): SwitchValue => ({ name, label: inWords(label) });
  const types = spec.components.length > 0 ? setupTypesOf(spec) : [];
  if (types.length > 1) {
    yield { usage: "/TYPE=name", help: "The setup type.", values: types.map(({ name, label }) => value(name, label)) };
  }
  // Without a custom type, Setup ignores this switch.
  if (types.some(({ custom }) => custom)) {
    const values = spec.components.map(({ id, label }) => value(scriptName(spec.components, id), label));
    yield { usage: '/COMPONENTS="a,b"', help: "Installs these components and no others.", values };
  }
  const tasks = [
    ...spec.tasks.map(({ id, label }) => ({ name: scriptName(spec.tasks, id), label })),
    ...shortcutTasks(context),
  ];
  if (tasks.length > 0) {
    // An ampersand marks a caption's access key.
    const values = tasks.map(({ name, label }) => ({ name, label: inWords(label).replace(/&(.)/g, "$1") }));
    yield { usage: '/TASKS="a,b"', help: "Does these tasks and no others.", values };
    yield { usage: '/MERGETASKS="a,!b"', help: "Keeps the usual tasks, but adds a and leaves out b." };
  }
  const languages = projectLanguages(spec);
  if (languages.length > 1) {
    const values = languages.map(({ name, englishName }) => ({
      name: spec.languages.find((entry) => entry.name === name)?.scriptName || name,
      label: englishName,
    }));
    yield { usage: "/LANG=name", help: "The language.", values };
  }
}

/** No default is told, secret or not. */
function valueSwitch({ list, entry }: NamedValue, context: Context): SilentSwitch {
  const help = entry.switchHelp || `Sets ${entry.name}.`;
  if (list === "controls" && entry.type === "checkbox") return { usage: `/${entry.switch}=1|0`, help };
  const hasChoices = list === "controls" && (entry.type === "radio" || entry.type === "dropdown");
  const choices = hasChoices && !isSecret(entry.name, context.spec) ? entry.choices : undefined;
  const values = choices?.map(({ value, label }) => ({ name: value, label: inWords(label) }));
  return { usage: `/${entry.switch}=value`, help, values };
}

/** The switches that an unattended install of this design takes. The spec must be configured. */
export function silentSwitches(context: Context): SilentSwitch[] {
  const settable = namedValues(context.spec).filter((named) => !isFixed(named) && named.entry.switch !== "");
  return [
    ...ALWAYS,
    ...placeSwitches(context.spec),
    ...choiceSwitches(context),
    ...settable.map((named) => valueSwitch(named, context)),
  ];
}
