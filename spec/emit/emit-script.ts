import { type FieldRef, resolvedParts } from "../parts";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";
import { quoteDirective, quoteParameter } from "./quote";
import { ENTRY_SECTIONS, type Statement } from "./statement";

/** The stretch of the script that a designer field produced, in UTF-16 offsets. */
export type Origin = { start: number; end: number; field: FieldRef };

export type EmittedScript = { text: string; origins: Origin[] };

type Piece = { text: string; field: FieldRef };
type Line = { text: string; pieces: Piece[] };

const SEPARATOR = "; ";
const NEWLINE = "\r\n";
const HEADING = "; Made with Setupsmith, for Inno Setup 6.4.";

function toPieces(
  values: Statement["values"],
  owner: FieldRef,
  print: (name: string, value: string) => string,
): Piece[] {
  return Object.entries(values).flatMap(([name, sourced = ""]) => {
    const [value, fieldName] = typeof sourced === "string" ? [sourced, undefined] : sourced;
    return value === "" ? [] : [{ text: print(name, value), field: { ...owner, name: fieldName } }];
  });
}

function collectSections(spec: Spec, payload: PayloadListing): Map<string, Map<string, Line>> {
  const sections = new Map(["Setup", ...ENTRY_SECTIONS].map((name) => [name, new Map<string, Line>()]));
  const context = { spec, payload, assets: [] };
  for (const { kind, item, owner } of resolvedParts(context)) {
    for (const { section, values } of kind.emit(item, context)) {
      const rows =
        section === "Setup"
          ? toPieces(values, owner, (name, value) => `${name}=${quoteDirective(value)}`).map((piece) => [piece])
          : [toPieces(values, owner, (name, value) => `${name}: ${quoteParameter(name, value)}`)];
      const lines = sections.get(section);
      for (const pieces of rows) {
        const text = pieces.map((piece) => piece.text).join(SEPARATOR);
        // Entries may need the same line, such as the one for a shared parent key.
        if (!lines?.has(text)) lines?.set(text, { text, pieces });
      }
    }
  }
  return sections;
}

export function emitScript(spec: Spec, payload: PayloadListing): EmittedScript {
  let text = HEADING + NEWLINE;
  const origins: Origin[] = [];
  for (const [name, lines] of collectSections(spec, payload)) {
    if (lines.size > 0) text += `${NEWLINE}[${name}]${NEWLINE}`;
    for (const line of lines.values()) {
      let start = text.length;
      for (const piece of line.pieces) {
        origins.push({ start, end: start + piece.text.length, field: piece.field });
        start += piece.text.length + SEPARATOR.length;
      }
      text += line.text + NEWLINE;
    }
  }
  return { text, origins };
}

export function fieldAt({ origins }: EmittedScript, offset: number): FieldRef | undefined {
  return origins.find(({ start, end }) => start <= offset && offset <= end)?.field;
}

/** The script as a file. The byte-order mark tells every Inno Setup version that it is UTF-8. */
export function encodeScript({ text }: EmittedScript): Uint8Array {
  return new TextEncoder().encode(`\uFEFF${text}`);
}
