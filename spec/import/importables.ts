import { PROJECT_LAYOUT } from "../payload";
import { isLitter } from "../payload-paths";

export function isProjectFile(path: string): boolean {
  return path.split("/").at(-1)?.toLowerCase() === PROJECT_LAYOUT.spec;
}

const depthOf = (path: string): number => path.split("/").length;

/** The files among these of which a project can be made, the likeliest first. */
export function importables(paths: readonly string[]): string[] {
  const rank = (path: string): number =>
    depthOf(path) * 2 - Number(/(setup|install)[^/]*$/i.test(path)) - (isProjectFile(path) ? 100 : 0);
  return paths
    .filter((path) => (isProjectFile(path) || /\.iss$/i.test(path)) && !isLitter(path))
    .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
}
