/** As the engine's `SameText` and `Lowercase` do it: other letters keep their case. */
export function lowerAscii(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}
