import type { EmittedScript } from "../emit/emit-script";
import { type Unit, unitsNamedIn } from "../pascal/units";

export type AddedCode = {
  /** Its lines, under the section or the routine that the script has them in. */
  text: string;
  /** The library's units that those lines need. */
  units: Unit[];
};

const HEADING = /^(?:\[\w+\]|(?:procedure|function) .*)/gm;

/** What one recipe adds to the script, but for the texts of its messages. */
export function addedCode({ text, origins }: Pick<EmittedScript, "text" | "origins">, id: string): AddedCode {
  const headings = [...text.matchAll(HEADING)];
  const groups = new Map<string, Map<number, string>>();
  for (const { start, end, field } of origins) {
    if (!("list" in field) || field.list !== "recipes" || field.id !== id) continue;
    const lineStart = text.lastIndexOf("\n", start) + 1;
    const isDeclaration = headings.some(({ index }) => index >= lineStart && index < end);
    const heading = isDeclaration ? "" : (headings.findLast(({ index }) => index < lineStart)?.[0] ?? "");
    if (heading === "[CustomMessages]") continue;
    const lines = groups.get(heading) ?? new Map<number, string>();
    groups.set(heading, lines.set(lineStart, text.slice(lineStart, text.indexOf("\r", end))));
  }
  const paragraphs = Array.from(groups, ([heading, lines]) => [heading, ...lines.values()].filter(Boolean).join("\n"));
  const own = paragraphs.join("\n\n").replaceAll("\r", "");
  return { text: own, units: unitsNamedIn(own) };
}
