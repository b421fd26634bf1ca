import type { Context } from "../../kinds/kind";
import type { Part } from "../../parts";

/** In the order in which people read them. */
export const GROUPS = {
  code: { title: "Custom code", tone: "caution" },
  programs: { title: "Programs that it runs", tone: "caution" },
  downloads: { title: "Downloads", tone: "caution" },
  system: { title: "Changes to the system", tone: "caution" },
  removals: { title: "What it deletes or closes", tone: "caution" },
  files: { title: "Files and shortcuts", tone: "plain" },
  values: { title: "Values that are decided later", tone: "plain" },
} as const;

export type Effect = { group: keyof typeof GROUPS; title: string; detail: string };

/** `item` has its fallbacks filled in, and `part.item` has not. */
export type Describe<Item> = (item: Item, context: Context, part: Part) => Iterable<Effect>;

/** It shapes only the wizard or the build, and does nothing to the PC. */
export const HARMLESS = null;

export function sentences(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join(" ");
}

export function effect(group: Effect["group"], title: string, ...detail: (string | false)[]): Effect {
  return { group, title, detail: sentences(...detail) };
}
