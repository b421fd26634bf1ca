import { foldCase } from "./paths";

export function hasWildcard(text: string): boolean {
  return /[*?]/.test(text);
}

/** `*` and `?` with their plain meaning. Only the latest star is retried, so no pattern takes exponential time. */
function matchesPattern(text: string, pattern: string): boolean {
  let [inText, inPattern, star, starEnd] = [0, 0, -1, 0];
  while (inText < text.length) {
    if (pattern[inPattern] === "*") {
      star = inPattern++;
      starEnd = inText;
    } else if (pattern[inPattern] === "?" || pattern[inPattern] === text[inText]) {
      inText++;
      inPattern++;
    } else if (star < 0) {
      return false;
    } else {
      inPattern = star + 1;
      inText = ++starEnd;
    }
  }
  while (pattern[inPattern] === "*") inPattern++;
  return inPattern >= pattern.length;
}

/**
 * Matches names as a Windows folder search does: `.*` at the end also matches no extension, `.` at the end matches
 * only that, and `?` at the end of the name or extension may match nothing.
 */
export function fileNameMatcher(wildcard: string): (name: string) => boolean {
  const pattern = foldCase(wildcard);
  const [, stem = "", extension = ""] = /^(.*?)(\.[^.]*)?$/s.exec(pattern) ?? [];
  const endings = [...withFewerMarks(extension), ...(/^\.[*?]+$/.test(extension) ? [""] : [])];
  const patterns = withFewerMarks(stem).flatMap((start) => endings.map((ending) => start + ending));
  return (name) => {
    const folded = foldCase(name);
    if (extension === ".") return !name.includes(".") && matchesPattern(folded, stem);
    return patterns.some((candidate) => matchesPattern(folded, candidate));
  };
}

function withFewerMarks(part: string): string[] {
  const marks = /\?{0,16}$/.exec(part)?.[0].length ?? 0;
  return Array.from({ length: marks + 1 }, (_, dropped) => part.slice(0, part.length - dropped));
}

/** An exclude pattern matches the end of a relative path, or its start if it begins with a backslash. */
export function excludeMatcher(excludes: readonly string[]): (relativePath: string, folded?: string) => boolean {
  const rules = excludes.map((exclude) => {
    const pattern = foldCase(exclude).replace(/^\\/, "");
    const [longestText = ""] = pattern.split(/[*?]/).sort((a, b) => b.length - a.length);
    return { pattern, longestText, fromStart: exclude.startsWith("\\"), depth: pattern.split("\\").length };
  });
  return (relativePath, folded = foldCase(relativePath)) =>
    rules.some(({ pattern, longestText, fromStart, depth }) => {
      if (!folded.includes(longestText)) return false;
      const names = folded.split("\\");
      const compared = fromStart ? names.slice(0, depth) : names.slice(-depth);
      return names.length >= depth && matchesPattern(compared.join("\\"), pattern);
    });
}
