import type { Shortcut } from "../kinds/shortcut";
import type { Spec } from "../schema";
import { joinPath } from "../text/windows-path";
import { hasStartMenuPage } from "../wizard/standard-pages";

export const PLACES = {
  startMenu: { label: "Start menu", task: "startmenuicon", words: "Start menu" },
  desktop: { label: "Desktop", task: "desktopicon", words: "desktop" },
  startup: { label: "Startup", task: "startupicon", words: "startup" },
  folder: { label: "Another folder", task: "foldericon", words: "folder" },
};

/** The folder that a shortcut lands in, as a template. */
export function shortcutFolder({ location, folder, subfolder, audience }: Shortcut, spec: Spec): string {
  const whose = audience === "common" || audience === "user" ? audience : "auto";
  switch (location) {
    case "startMenu": {
      const isInGroup = audience === "group" || (audience === "usual" && hasStartMenuPage(spec));
      return joinPath(isInGroup ? "{group}" : `{${whose}programs}`, subfolder);
    }
    case "folder":
      return folder || "{app}";
    default:
      return `{${whose}${location}}`;
  }
}
