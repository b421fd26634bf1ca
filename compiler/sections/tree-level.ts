import type { Phrase } from "../source/source-line";
import type { Context } from "./context";

/** How deep a component or task lies in its tree. A child must come after its parent. */
export function treeLevel({ problems }: Context, name: Phrase, earlier: readonly { level: number }[]): number {
  const level = name.text.split(/[\\/]/).length - 1;
  if (level > (earlier.at(-1)?.level ?? -1) + 1) {
    problems.error("missing-parent", name, `"${name.text}" has no parent. Put the parent's entry above it.`);
  }
  return level;
}
