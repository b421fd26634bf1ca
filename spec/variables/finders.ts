import type { Condition } from "../conditions/condition";
import type { Spec } from "../schema";
import { toFileName } from "../text/file-name";
import { literal } from "../text/template";
import type { NamedValueFields } from "./value-fields";

/** An entry of the recipe "Find a value", which is a variable too. */
export type Finder = NamedValueFields & {
  id: string;
  type: "findValue";
  condition: Condition | null;
  secret: boolean;
  isFolder: boolean;
};

export function usualFolder({ install, product }: Spec): string {
  // For one user both name the same folder, but Wine cannot resolve `{autopf}` then.
  const programs = install.scope === "user" ? "{localappdata}\\Programs" : "{autopf}";
  return `${programs}\\${literal(toFileName(product.name))}`;
}

export function findersOf(spec: Spec): Finder[] {
  const finders = spec.recipes.filter(({ type }) => type === "findValue") as unknown as Finder[];
  return finders.map((finder) => (finder.isFolder && !finder.value ? { ...finder, value: usualFolder(spec) } : finder));
}

/** What an empty install folder stands for. */
export function defaultFolder(spec: Spec): string {
  const finder = findersOf(spec).find(({ isFolder, name }) => isFolder && /^\w+$/.test(name));
  return finder ? `{var:${finder.name}}` : usualFolder(spec);
}
