/** The names and patterns of a field that says what a deletion spares, as `SsDelete_IsKept` takes them. */
export function keepList(typed: string): string[] {
  const lines = typed.replaceAll("/", "\\").split("\n");
  return lines.map((line) => line.trim().replace(/^\\+|\\+$/g, "")).filter(Boolean);
}
