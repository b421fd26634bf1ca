import { mapTexts } from "./map-texts";
import type { Spec } from "./schema";

/** Makes the design follow assets from their old names to their new ones. */
export function renameAssets(spec: Spec, names: ReadonlyMap<string, string>): Spec {
  if (names.size === 0) return spec;
  const follow = (name: string): string => names.get(name) ?? name;
  return mapTexts(spec, ({ text, field, path }) => {
    if (path.at(-1) === "keptAssets") return text.split("\n").map(follow).join("\n");
    return field.control.type === "asset" || field.control.type === "icon" ? follow(text) : text;
  });
}
