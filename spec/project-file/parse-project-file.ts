import { decodeLegacy, decodeUnicode } from "@/compiler/source/decode-text";
import { parseSpec, type Spec, SpecFormatError } from "../schema";
import { JsonFault, scanJson } from "./scan-json";

type Fault = { ok: false; line: number; column: number; message: string };

export type ProjectFile = { ok: true; spec: Spec; text: string } | Fault;

export const MAX_PROJECT_FILE_BYTES = 32 * 2 ** 20;

export const PROJECT_FILE_TOO_LARGE: ProjectFile = {
  ok: false,
  line: 1,
  column: 1,
  message: "It is over the limit of 32 MiB.",
};

function faultAt(text: string, offset: number, message: string): Fault {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { ok: false, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, message };
}

/** Reads `setupsmith.json`. A fault comes with its place. */
export function parseProjectFile(bytes: Uint8Array): ProjectFile {
  const read = parseJsonFile(bytes, parseSpec);
  return read.ok ? { ok: true, spec: read.value, text: read.text } : read;
}

/** `parse` throws a SpecFormatError for what it does not accept. */
export function parseJsonFile<Value>(
  bytes: Uint8Array,
  parse: (json: unknown) => Value,
): { ok: true; value: Value; text: string } | Fault {
  const text = decodeUnicode(bytes) ?? decodeLegacy(bytes, "utf-8");
  if (text.trim() === "") return faultAt(text, 0, "This file is empty.");
  // A replacement character that the author means is written as an escape.
  const damaged = text.indexOf("\uFFFD");
  if (damaged >= 0) return faultAt(text, damaged, "This file is not Unicode text. Save it as UTF-8.");
  let places = new Map<string, number>();
  try {
    places = scanJson(text);
    return { ok: true, value: parse(JSON.parse(text)), text };
  } catch (error) {
    if (error instanceof JsonFault) return faultAt(text, error.offset, `This is not valid JSON: ${error.message}.`);
    if (!(error instanceof SpecFormatError)) throw error;
    const offsets = error.path.map((_key, index) => places.get(`/${error.path.slice(0, index + 1).join("/")}`));
    return faultAt(text, offsets.findLast((offset) => offset !== undefined) ?? 0, error.message);
  }
}
