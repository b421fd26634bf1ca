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
export function shortcutFolder({ location, folder, subfolder }: Shortcut, spec: Spec): string {
  switch (location) {
    case "startMenu":
      return joinPath(hasStartMenuPage(spec) ? "{group}" : "{autoprograms}", subfolder);
    case "folder":
      return folder || "{app}";
    default:
      return location === "desktop" ? "{autodesktop}" : "{autostartup}";
  }
}
