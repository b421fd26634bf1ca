import { excludeMatcher } from "@/compiler/host/wildcards";
import { backslashed } from "../text/windows-path";

export function excludePatterns(typed: string): string[] {
  return typed
    .split(",")
    .map((pattern) => backslashed(pattern.trim()).replace(/\\$/, ""))
    .filter(Boolean);
}

/** The pattern for one path from a rule's folder. A pattern cannot hold a comma, so a wildcard stands for it. */
export function anchored(relative: string): string {
  return `\\${relative.replaceAll(",", "?")}`;
}

/** Tests a path whose folders are not left out. Plain paths are looked up, as a rule can have thousands. */
export function leftOutBy(patterns: readonly string[]): (relative: string, folded?: string) => boolean {
  const isPlain = (pattern: string): boolean => /^\\[^*?]*$/.test(pattern);
  const plain = new Set(patterns.filter(isPlain).map((pattern) => pattern.slice(1).toLowerCase()));
  const others = patterns.filter((pattern) => !isPlain(pattern));
  const matches = excludeMatcher(others);
  return (relative, folded) => (plain.size > 0 && plain.has(relative.toLowerCase())) || matches(relative, folded);
}

/** Patterns that leave out the same files for a rule that starts further down, at `folder`. */
export function patternsWithin(patterns: readonly string[], folder: string): string[] {
  const depth = folder.split("\\").length;
  const moved = patterns.flatMap((pattern) => {
    const isAnchored = pattern.startsWith("\\");
    const names = pattern.replace(/^\\/, "").split("\\");
    // A pattern of several names may have begun to match above the folder.
    const begun = names.flatMap((_name, used) => {
      const head = `${isAnchored ? "\\" : ""}${names.slice(0, used).join("\\")}`;
      const fits = (isAnchored ? used === depth : used > 0) && excludeMatcher([head])(folder);
      return fits ? [`\\${names.slice(used).join("\\")}`] : [];
    });
    return isAnchored ? begun : [pattern, ...begun];
  });
  return [...new Set(moved)];
}
