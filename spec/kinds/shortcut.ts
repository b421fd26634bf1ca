import { gateFields, gateOf } from "../conditions/field";
import { checkShortcut, shortcutName } from "../entries/check-shortcut";
import { flagList } from "../entries/flags";
import { PLACES, shortcutFolder } from "../entries/shortcut-places";
import { shortcutTask, shortcutTaskName, usualOffer } from "../entries/shortcut-task";
import { installedMainProgram } from "../installed-files";
import { toTyped } from "../text/template";
import { joinPath } from "../text/windows-path";
import { ownLine, scriptFields, stepFields } from "../written/script-fields";
import { choice, integer, template, toggle, type ValuesOf, wording } from "./fields";
import type { EntryKind } from "./kind";
import { isAddress } from "./program-target";

const [LOOK, ADVANCED] = ["Appearance", "Advanced"];

export const shortcutFields = {
  name: wording({ label: "Name" }, "text"),
  target: template({ label: "Opens", help: "A program, a document or a web address." }, "installed-files"),
  arguments: template({ label: "Arguments" }),
  location: choice({ label: "Location" }, [
    { value: "startMenu", label: "Start menu" },
    { value: "desktop", label: "Desktop" },
    { value: "startup", label: "Startup folder", help: "Starts the program at every sign-in." },
    { value: "folder", label: "Another folder" },
  ]),
  subfolder: template({ label: "Subfolder", help: "Keeps several shortcuts together." }),
  folder: template({ label: "Folder" }),
  offer: choice({ label: "Create it" }, [
    { value: "always", label: "Always" },
    { value: "ticked", label: "If people leave its box ticked" },
    { value: "unticked", label: "If people tick its box" },
  ]),
  offerLabel: wording({ label: "Check box text" }, "caption"),
  ...gateFields(),
  icon: template(
    { label: "Icon", help: "An .ico, .exe or .dll. The target's if empty.", group: LOOK },
    "installed-files",
  ),
  iconIndex: integer({ label: "Icon number", group: LOOK }, 0, { min: -65535, max: 65535 }),
  tooltip: wording({ label: "Tooltip", group: LOOK }, "text"),
  window: choice({ label: "Window", group: LOOK }, [
    { value: "normal", label: "Normal" },
    { value: "minimized", label: "Minimised" },
    { value: "maximized", label: "Maximised" },
  ]),
  workingFolder: template({ label: "Start in", help: "The program's own folder if empty.", group: ADVANCED }),
  appUserModelId: template({
    label: "AppUserModelID",
    help: "Ties it to your program's taskbar button and notifications.",
    group: ADVANCED,
  }),
  onlyIfTargetExists: toggle({ label: "Only if the target exists", group: ADVANCED }, false),
  keepOnUninstall: toggle({ label: "Leave it on uninstall", group: ADVANCED }, false),
  audience: choice({ label: "Who gets it", group: ADVANCED }, [
    {
      value: "usual",
      label: "Automatic",
      help: "By the install scope, and in the Start menu folder if people choose one.",
    },
    { value: "auto", label: "Follow the install scope", help: "Never in the product's Start menu folder." },
    { value: "group", label: "Follow it, in the product's folder", help: "The Start menu folder, {group}." },
    { value: "common", label: "Everyone on the PC" },
    { value: "user", label: "The user who runs Setup" },
  ]),
  ...stepFields(),
  ...scriptFields(),
};

export type Shortcut = ValuesOf<typeof shortcutFields>;

// A link is a .url file, which holds only an address and an icon.
const NOT_FOR_LINKS = [
  "arguments",
  "tooltip",
  "window",
  "workingFolder",
  "appUserModelId",
  "onlyIfTargetExists",
] as const;

export const shortcut: EntryKind<Shortcut> = {
  label: "Shortcut",
  fields: shortcutFields,

  fallbacks(item, context) {
    const name = shortcutName(item, context.spec);
    const offerLabel = item.offer === "always" ? "" : usualOffer(item, name, context.spec).text;
    return { name, offerLabel, target: installedMainProgram(context) ?? "", folder: "{app}" };
  },

  unused: ({ location, offer, target, icon }) => [
    ...(location === "startMenu" ? [] : (["subfolder"] as const)),
    location === "folder" ? "audience" : "folder",
    ...(offer === "always" ? (["offerLabel"] as const) : []),
    ...(icon === "" ? (["iconIndex"] as const) : []),
    ...(isAddress(target) ? NOT_FOR_LINKS : []),
  ],

  summary: ({ name, location, target }) => ({
    title: toTyped(name),
    detail: `${PLACES[location].label}${target && ` · ${toTyped(target)}`}`,
  }),

  check: (item, context) => checkShortcut(item, context),

  *emit(item, { spec }) {
    const isOffered = item.offer !== "always";
    const stored = spec.shortcuts.find(({ id }) => id === item.id) ?? item;
    if (isOffered) yield shortcutTask(item, shortcutName(stored, spec), spec);
    const isFile = !isAddress(item.target);
    const flags = flagList({
      runminimized: isFile && item.window === "minimized",
      runmaximized: isFile && item.window === "maximized",
      createonlyiffileexists: isFile && item.onlyIfTargetExists,
      uninsneveruninstall: item.keepOnUninstall,
    });
    yield ownLine(item, {
      section: "Icons",
      when: gateOf(item),
      values: {
        Name: [joinPath(shortcutFolder(item, spec), item.name), "name"],
        Filename: [item.target, "target"],
        Parameters: [isFile ? item.arguments : "", "arguments"],
        WorkingDir: [isFile ? item.workingFolder : "", "workingFolder"],
        IconFilename: [item.icon, "icon"],
        IconIndex: [item.icon && item.iconIndex !== 0 ? String(item.iconIndex) : "", "iconIndex"],
        Comment: [isFile ? item.tooltip : "", "tooltip"],
        AppUserModelID: [isFile ? item.appUserModelId : "", "appUserModelId"],
        Flags: [flags, "window"],
        Tasks: [isOffered ? shortcutTaskName(item, spec) : "", "offer"],
      },
    });
  },
};
