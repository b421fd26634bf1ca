import { toRegistryData } from "./data";

const UNPRINTABLE = "·";

export function parseBytes(typed: string): number[] | undefined {
  const data = toRegistryData("binary", typed);
  return "value" in data ? (data.value.match(/\w\w/g) ?? []).map((pair) => Number.parseInt(pair, 16)) : undefined;
}

export function hexOf(bytes: readonly number[]): string {
  return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
}

/** One character for each byte. */
export function textOf(bytes: readonly number[]): string {
  return bytes.map((byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : UNPRINTABLE)).join("");
}

/** The bytes once their text has been edited, with the caret after the change. What was typed becomes UTF-8. */
export function withEditedText(bytes: readonly number[], edited: string, caret: number): number[] {
  const before = textOf(bytes);
  // Dots all look alike, so only the caret tells which of them went.
  const kept = Math.min(edited.length - caret, before.length);
  let start = 0;
  while (start < caret && start < before.length - kept && before[start] === edited[start]) start++;
  const typed = new TextEncoder().encode(edited.slice(start, caret));
  return [...bytes.slice(0, start), ...typed, ...bytes.slice(bytes.length - kept)];
}
