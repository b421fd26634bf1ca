export function linesOf(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim().replace(/\\+$/, ""))
    .filter(Boolean);
}
