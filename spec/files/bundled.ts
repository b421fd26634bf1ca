import { leftOutOf } from "../configurations/left-out";
import type { Values } from "../kinds/fields";

/** The file or folder of the payload that a recipe carries for itself, if any. */
export function bundledPath({ origin, bundledFile, withFolder }: Values): string {
  if (origin !== "bundled" || typeof bundledFile !== "string") return "";
  return withFolder ? bundledFile.replace(/\/?[^/]*$/, "") : bundledFile;
}

/** A recipe of another configuration keeps its claim. */
export function bundledPaths(recipes: readonly Values[]): string[] {
  return [...recipes, ...leftOutOf(recipes)].map(bundledPath).filter(Boolean);
}
