import { shortcutFolder } from "../../entries/shortcut-places";
import { besideSource } from "../../files/beside-setup";
import type { ListName, Lists, SectionName, Sections } from "../../kinds";
import { isKeyEntry } from "../../kinds/registry-value";
import { findLanguage } from "../../languages/engine-languages";
import { ROOT_NAMES } from "../../registry/keys";
import { joinPath } from "../../text/windows-path";
import { usualFolder } from "../../variables/finders";
import { UNCHECKED } from "./code-effects";
import { type Describe, type Effect, effect, HARMLESS, sentences } from "./effect";
import { recipeEffects } from "./recipe-effects";
import { commandLine, isInOwnFolder, settings, words } from "./words";

type Describers = { [Name in SectionName]: Describe<Sections[Name]> | typeof HARMLESS } & {
  [Name in ListName]: Describe<Lists[Name][number]> | typeof HARMLESS;
};

const MOMENTS = { finish: "after the last page", install: "while installing", uninstall: "at uninstall" };

const AUTOMATIC_ROOTS = {
  machine: ROOT_NAMES.HKLM,
  user: ROOT_NAMES.HKCU,
  ask: `[${ROOT_NAMES.HKLM} or ${ROOT_NAMES.HKCU}]`,
};

const ADMINISTRATOR = "Windows asks for them before Setup starts. All else here then has these rights too.";

function restartIfChosen({ restart, label }: { restart: boolean; label: string }): Effect[] {
  return restart ? [effect("system", "Asks to restart Windows", `If “${words(label)}” is chosen.`)] : [];
}

/** Every section and list must be here, so a new one cannot stay out of the disclosure unnoticed. */
export const PART_EFFECTS: Describers = {
  product: HARMLESS,
  wizard: HARMLESS,
  branding: HARMLESS,
  languageChoice: HARMLESS,
  configurations: HARMLESS,
  messages: HARMLESS,
  requirements: HARMLESS,
  pages: HARMLESS,
  setupTypes: HARMLESS,
  components: restartIfChosen,
  tasks: restartIfChosen,
  recipes: recipeEffects,

  *install({ scope, folder, uninstaller, listedIf }, { spec }) {
    if (scope === "machine") yield effect("system", "Needs administrator rights", ADMINISTRATOR);
    if (scope === "ask") {
      yield effect("system", "Can use administrator rights", "If people choose to install for everyone on the PC.");
    }
    const isUsual = folder === usualFolder(spec);
    yield effect(isUsual ? "files" : "system", "Installs your files", `The install folder is ${words(folder)}`);
    if (!uninstaller) yield effect("system", "Makes no uninstaller", "Nothing takes its changes back.");
    else if (listedIf) yield effect("system", "May not be listed under Installed apps", "A condition decides.");
  },

  *imported({ active }) {
    if (active) yield effect("code", "Comes from an imported script", "Its lines go without Setupsmith's safeguards.");
  },

  *code({ name, text }) {
    if (text.trim()) yield effect("code", `Runs the Pascal code “${name}”`, `${UNCHECKED}\n${text}`);
  },

  *scriptTexts({ name, section, text }) {
    const start = section && `[${section}]\n`;
    if (text.trim()) yield effect("code", `Holds the raw script “${name}”`, `${UNCHECKED}\n${start}${text}`);
  },

  *variables({ name, type, expression }) {
    if (type !== "expression") return;
    yield effect("code", `Computes ${name} when you build`, `The expression can add to the script.\n${expression}`);
  },

  *directives({ name, value, leftOut }) {
    if (name === "UninstallFilesDir" && !leftOut && isInOwnFolder(value)) {
      return yield effect("files", "Keeps its uninstaller in a subfolder", words(value));
    }
    const title = leftOut ? `Leaves out the script setting ${name}` : `Sets the script setting ${name}`;
    yield effect("code", title, `It wins over the rest of the design.${leftOut ? "" : `\n${name}=${value}`}`);
    if (/^\s*PrivilegesRequired/i.test(name) && (leftOut || !/^\s*lowest\s*$/i.test(value))) {
      yield effect("system", "Can use administrator rights", `The script setting ${name} decides.`);
    }
  },

  *languages({ name, messagesFile }) {
    if (messagesFile === findLanguage(name)?.messagesFile) return;
    yield effect("code", `Reads the language “${name}” from script files`, messagesFile);
  },

  *translations({ of, text }) {
    // A shortcut's name is a path, so its translation can lead elsewhere.
    if (of.startsWith("shortcuts/") && /[\\/{]/.test(text)) {
      yield effect("system", "Gives a shortcut another name or place in one language", words(text));
    }
  },

  *standardPages({ id, group }) {
    if (id === "startMenu") yield effect("files", "Suggests a Start menu folder", words(group));
  },

  *controls({ type, url }) {
    if (type === "link") yield effect("programs", "Opens a link when people click it in the wizard", words(url));
  },

  *folders(item, context, { kind }) {
    const isPlain = isInOwnFolder(item.path) && item.permissions.length === 0;
    const told = settings(kind, item, context, "permissions", "onUninstall");
    yield effect(isPlain ? "files" : "system", `Makes the folder ${words(item.path)}`, told);
  },

  *files(item, context, { kind }) {
    const { origin, destination, newName, register, permissions } = item;
    const place = words(joinPath(destination, newName));
    if (origin === "beside") {
      yield effect("system", "Copies files that are on the PC", `From ${words(besideSource(item))} to ${place}`);
    } else if (!isInOwnFolder(joinPath(destination, newName))) {
      yield effect("system", "Puts files outside the install folder", `In ${place}`);
    }
    if (register !== "no") {
      yield effect("system", `Registers a file in ${place} with Windows`, settings(kind, item, context, "register"));
    }
    if (permissions.length > 0) {
      yield effect("system", `Opens files in ${place} to others`, settings(kind, item, context, "permissions"));
    }
    if (item.sign && origin === "payload") {
      yield effect("system", "Signs programs in your name", `With your workspace's key, those in ${place}`);
    }
    if (item.keep) yield effect("files", "Leaves files behind at uninstall", `In ${place}`);
    if (item.replaceAtRestart) yield effect("system", "Replaces files in use at the next restart", `In ${place}`);
  },

  *shortcuts(item, context, { kind }) {
    const { location, target, name, offer } = item;
    const place = words(joinPath(shortcutFolder(item, context.spec), name));
    const isUsualPlace = location !== "folder" && !/\.\.|\{|startup/i.test(`${item.subfolder} ${name}`);
    const isOwnProgram = target === "" && item.arguments === "";
    const title = {
      startMenu: "Adds a shortcut to the Start menu",
      desktop: "Adds a shortcut to the desktop",
      startup: "Starts a program whenever someone signs in",
      folder: "Adds a shortcut to a folder",
    }[location];
    yield effect(
      location === "startup" || !isUsualPlace ? "system" : isOwnProgram ? "files" : "programs",
      title,
      `“${isUsualPlace ? words(name) : place}” opens ${commandLine(target, item.arguments)}.`,
      settings(kind, item, context, "workingFolder"),
      offer !== "always" && `People choose with a box, which starts ${offer}.`,
      item.keepOnUninstall && "It stays after uninstalling.",
    );
  },

  *ini(item, context, { kind }) {
    yield effect(
      isInOwnFolder(item.file) ? "files" : "system",
      `Changes the settings file ${words(item.file)}`,
      settings(kind, item, context, "section", "key", "value", "onUninstall"),
    );
  },

  *registry(item, context, { kind }) {
    const root = item.root === "HKA" ? AUTOMATIC_ROOTS[context.spec.install.scope] : ROOT_NAMES[item.root];
    const key = `${root}\\${words(item.key)}`;
    const value = `the value ${words(item.name) || "(Default)"}`;
    if (item.action !== "write") {
      const what = isKeyEntry(item) ? `The key ${key}, with all under it.` : `In ${key}, ${value}.`;
      return yield effect("removals", "Deletes from the registry", what);
    }
    const what = isKeyEntry(item) ? `Makes the key ${key}.` : `In ${key}, sets ${value} to “${words(item.data)}”.`;
    yield effect("system", "Writes to the registry", what, settings(kind, item, context, "permissions", "onUninstall"));
    if (item.onUninstall === "removeKey") {
      yield effect("removals", "Deletes from the registry at uninstall", `The key ${key}, with all under it.`);
    }
  },

  *run(item, context, { kind }) {
    const { moment, offer, target } = item;
    const notes = sentences(
      item.window === "hidden" && "Its window is hidden.",
      (item.silent === "run" || item.silent === "only") && "A silent install starts it without asking.",
      item.account === "setup" && "It gets Setup's rights.",
      settings(kind, item, context, "verb", "workingFolder"),
    );
    const isOffered = moment === "finish" && offer === "box";
    yield effect(
      "programs",
      `${isOffered ? "Offers to start" : "Starts"} ${target ? "a program or page" : "your program"} ${MOMENTS[moment]}`,
      `${commandLine(target, item.arguments)}\n${notes}`,
    );
  },

  *deletions(item, context, { kind }) {
    const when = item.moment === "install" ? "before installing" : "at uninstall";
    yield effect("removals", `Deletes ${words(item.path)} ${when}`, settings(kind, item, context, "what", "keep"));
  },
};
