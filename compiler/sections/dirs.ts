import { DIRS } from "../engine/entry-sections";
import { OPTIONS } from "../engine/records";
import { readConditions } from "./conditions";
import type { Context } from "./context";
import { optionsOf, readEntries } from "./entry";
import { permissionsIndex } from "./permissions";

export function readDirs(context: Context): void {
  for (const entry of readEntries(context, DIRS)) {
    context.tables.dirs.push({
      name: entry.values.Name,
      attributes: entry.values.Attribs ?? 0,
      permissions: permissionsIndex(context, entry.values.Permissions),
      ...readConditions(context, entry),
      options: optionsOf(OPTIONS.dir, entry.flags),
    });
  }
}
