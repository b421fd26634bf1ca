import { ICONS } from "../engine/entry-sections";
import { OPTIONS } from "../engine/records";
import { SHOW_COMMANDS } from "../engine/windows";
import { readConditions } from "./conditions";
import type { Context } from "./context";
import { lastFlag, optionsOf, readEntries } from "./entry";

export function readIcons(context: Context): void {
  for (const entry of readEntries(context, ICONS)) {
    const { values, flags } = entry;
    const toastActivator = values.AppUserModelToastActivatorCLSID ?? new Uint8Array();
    context.tables.icons.push({
      name: values.Name,
      filename: values.Filename,
      parameters: values.Parameters ?? "",
      workingDir: values.WorkingDir ?? "",
      iconFilename: values.IconFilename || (values.IconIndex ? values.Filename : ""),
      iconIndex: values.IconIndex ?? 0,
      comment: values.Comment ?? "",
      appUserModelId: values.AppUserModelID ?? "",
      toastActivator,
      hotKey: values.HotKey ?? 0,
      showCommand: SHOW_COMMANDS[lastFlag(flags, ["runminimized", "runmaximized"]) ?? "normal"],
      closeOnExit: lastFlag(flags, ["closeonexit", "dontcloseonexit"]) ?? "unset",
      ...readConditions(context, entry),
      options: optionsOf(OPTIONS.icon, flags, { hasToastActivator: toastActivator.length > 0 }),
    });
  }
}
