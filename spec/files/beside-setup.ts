import { fileNameMatcher, hasWildcard } from "@/compiler/host/wildcards";
import type { FileRule } from "../kinds/file-rule";
import { backslashed } from "../text/windows-path";

export const SETUP_FOLDER = "{src}";

/** Where Setup looks for a rule's files, as a template. */
export function besideSource({ besidePath, besideFolder }: FileRule): string {
  return besideFolder === "" ? besidePath : `${besideFolder.replace(/\\$/, "")}\\${backslashed(besidePath)}`;
}

/** The name or pattern that the files have once they are installed. */
export function besideName({ besidePath, newName }: FileRule): string {
  return (!hasWildcard(besidePath) && newName) || backslashed(besidePath).replace(/.*\\/, "");
}

/** Whether the rule could put a file at this place under its destination. */
export function besideMatcher(rule: FileRule): (relative: string) => boolean {
  const matches = fileNameMatcher(besideName(rule));
  return (relative) => matches(rule.subfolders ? relative.replace(/.*\\/, "") : relative);
}
