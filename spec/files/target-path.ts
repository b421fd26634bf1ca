/** The names in a template for a path. A constant counts as one, even if it holds backslashes. */
export function namesOf(path: string): string[] {
  return path.match(/(?:^\\\\)?(?:\{\{|\{[^}]*\}|[^\\])+/g) ?? [];
}

/** Where `path` is once the folder `from` has become `to`. Nothing if it is not at or under `from`. */
export function movedPath(path: string, from: string, to: string): string | undefined {
  return `${path.toLowerCase()}\\`.startsWith(`${from.toLowerCase()}\\`) ? to + path.slice(from.length) : undefined;
}
