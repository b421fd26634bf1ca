import { gateFields, gateOf } from "../conditions/field";
import { installedMainProgram } from "../installed-files";
import { toFileName } from "../text/file-name";
import { caption, literal, stockMessage, toTyped } from "../text/template";
import { pathFault } from "../text/windows-path";
import { windowsNameFault } from "../windows-names";
import { choice, template, text, type ValuesOf } from "./fields";
import { type Context, type Entry, type EntryKind, error } from "./kind";
import { checkTarget } from "./program-target";

export const shortcutFields = {
  name: text({ label: "Name" }),
  location: choice({ label: "Location" }, [
    { value: "startMenu", label: "Start menu" },
    { value: "desktop", label: "Desktop" },
    { value: "startup", label: "Startup folder", help: "Starts the program at every sign-in." },
  ]),
  offer: choice({ label: "Create it" }, [
    { value: "always", label: "Always" },
    { value: "ticked", label: "If people leave its box ticked" },
    { value: "unticked", label: "If people tick its box" },
  ]),
  target: template({ label: "Opens", help: "A program, a document or a web address." }, "installed-files"),
  arguments: template({ label: "Arguments" }),
  workingFolder: template({ label: "Start in", help: "The program's own folder if empty." }),
  ...gateFields(),
};

export type Shortcut = ValuesOf<typeof shortcutFields>;

const LOCATIONS = {
  startMenu: { folder: "{autoprograms}", task: "startmenuicon", words: "Start menu" },
  desktop: { folder: "{autodesktop}", task: "desktopicon", words: "desktop" },
  startup: { folder: "{autostartup}", task: "startupicon", words: "startup" },
};

function nameOf({ name }: Shortcut, { spec }: Context): string {
  return name || toFileName(spec.product.name);
}

/** The first optional shortcut of a place gets the customary task name, which `/TASKS=` switches use. */
function taskOf(item: Entry<Shortcut>, { spec }: Context): { name: string; description: string } {
  const peers = spec.shortcuts.filter(({ location, offer }) => location === item.location && offer !== "always");
  const position = peers.findIndex(({ id }) => id === item.id);
  const { task, words } = LOCATIONS[item.location];
  const name = position > 0 ? `${task}${position + 1}` : task;
  if (item.location === "startup") return { name, description: stockMessage("AutoStartProgram", caption(item.name)) };
  if (item.location === "desktop" && peers.length === 1)
    return { name, description: stockMessage("CreateDesktopIcon") };
  return { name, description: literal(caption(`Create a ${words} shortcut to ${item.name}`)) };
}

export const shortcut: EntryKind<Shortcut> = {
  label: "Shortcut",
  fields: shortcutFields,

  fallbacks: (item, context) => ({ name: nameOf(item, context), target: installedMainProgram(context) ?? "" }),

  summary({ name, location, target }) {
    const { words } = LOCATIONS[location];
    return {
      title: name,
      detail: `${words.charAt(0).toUpperCase()}${words.slice(1)}${target && ` · ${toTyped(target)}`}`,
    };
  },

  *check(item, context) {
    const nameFault = windowsNameFault(`${item.name}.lnk`);
    if (nameFault) {
      const fix = { title: `Use "${toFileName(item.name)}"`, values: { name: toFileName(item.name) } };
      yield error("name", "invalid-shortcut-name", `A shortcut cannot have this name: ${nameFault}.`, fix);
    }
    const first = context.spec.shortcuts.find(
      (other) => other.location === item.location && nameOf(other, context).toUpperCase() === item.name.toUpperCase(),
    );
    if (first?.id !== item.id) {
      const message = `Another ${LOCATIONS[item.location].words} shortcut is named "${item.name}" too.`;
      yield error("name", "duplicate-shortcut", message);
    }
    yield* checkTarget(item.target, context);
    const folderFault = item.workingFolder && pathFault(item.workingFolder);
    if (folderFault) yield error("workingFolder", "invalid-path", folderFault);
  },

  *emit(item, context) {
    const task = item.offer === "always" ? undefined : taskOf(item, context);
    if (task) {
      yield {
        section: "Tasks",
        when: gateOf(item),
        values: {
          Name: task.name,
          Description: [task.description, "name"],
          GroupDescription: stockMessage("AdditionalIcons"),
          Flags: [item.offer === "unticked" ? "unchecked" : "", "offer"],
        },
      };
    }
    yield {
      section: "Icons",
      when: gateOf(item),
      values: {
        Name: [`${LOCATIONS[item.location].folder}\\${literal(item.name)}`, "name"],
        Filename: [item.target, "target"],
        Parameters: [item.arguments, "arguments"],
        WorkingDir: [item.workingFolder, "workingFolder"],
        Tasks: [task?.name ?? "", "offer"],
      },
    };
  },
};
