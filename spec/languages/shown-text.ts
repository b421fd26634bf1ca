import type { Context } from "../kinds/kind";
import type { Part } from "../parts";
import { caption } from "../text/template";
import { mapFields } from "../walk-fields";

/** A part whose texts for end users are ready to print: translated, and with captions quoted. */
export function withShownText(part: Part, _context: Context): Part {
  const item = mapFields(part.kind.fields, part.item, ({ field: { control }, value }) =>
    control.type === "template" && control.shown === "caption" ? caption(value as string) : value,
  );
  return { ...part, item };
}
