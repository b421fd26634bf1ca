import { INSTALL_DELETE, UNINSTALL_DELETE } from "../engine/entry-sections";
import type { Row } from "../engine/records";
import { readConditions } from "./conditions";
import type { Context } from "./context";
import { readEntries } from "./entry";

export function readDeletions(context: Context): void {
  const read = (section: typeof INSTALL_DELETE): Row<"installDelete">[] =>
    Array.from(readEntries(context, section), (entry) => ({
      name: entry.values.Name,
      type: entry.values.Type,
      ...readConditions(context, entry),
    }));
  context.tables.installDelete = read(INSTALL_DELETE);
  context.tables.uninstallDelete = read(UNINSTALL_DELETE);
}
