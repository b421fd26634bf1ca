import type { ChoiceRow } from "@/spec/options/choice";
import type { ListRow } from "./check-list";
import { inTenths, MEGABYTE, type WizardLook, withoutShortcut } from "./look";

/** Components, which have a `size`, or tasks, as their list shows them. `resolve` turns a template into its text. */
export function listRows(
  rows: readonly (ChoiceRow & { size?: number })[],
  look: WizardLook,
  resolve: (template: string) => string,
): ListRow[] {
  const inMegabytes = rows.some(({ size = 0 }) => size >= MEGABYTE);
  const sizeText = (bytes: number): string =>
    inMegabytes
      ? look.message("ComponentSize2").replace("%1", inTenths(bytes / MEGABYTE))
      : look.message("ComponentSize1").replace("%1", String(Math.ceil(bytes / 1024)));
  return rows.flatMap(({ id, label, depth, radio, ticked, mixed, locked, heading, size }): ListRow[] => {
    const row: ListRow = {
      id,
      label: resolve(label),
      level: depth,
      shape: radio ? "radio" : "check",
      ticked: mixed && !radio ? "mixed" : ticked,
      enabled: !locked,
      detail: size ? sizeText(size) : undefined,
    };
    return heading === undefined
      ? [row]
      : [{ ...row, id: `${id}/heading`, label: resolve(heading), shape: "heading" }, row];
  });
}

/** The author's texts are not yet quoted for a caption, while those that shortcuts emit are. */
export function taskListRows(
  rows: readonly ChoiceRow[],
  look: WizardLook,
  resolve: (template: string) => string,
): ListRow[] {
  return rows.flatMap((row) =>
    listRows([row], look, (text) => (row.isShortcut ? withoutShortcut(resolve(text)) : resolve(text))),
  );
}
