import { decodeLegacy, FALLBACK_ENCODING } from "../../source/decode-text";

const ANSI_BYTES = new Map(
  Array.from(
    decodeLegacy(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
      FALLBACK_ENCODING,
    ),
    (character, byte) => [character, byte],
  ),
);
const QUESTION_MARK = 63;

/** As Windows converts to code page 1252: a letter that it lacks loses its accent, or else becomes a question mark. */
export function encodeAnsi(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    bytes[at] = ANSI_BYTES.get(character) ?? ANSI_BYTES.get(character.normalize("NFD").charAt(0)) ?? QUESTION_MARK;
  }
  return bytes;
}

export const decodeAnsi = (bytes: Uint8Array): string => decodeLegacy(bytes, FALLBACK_ENCODING);

export function encodeUtf16(text: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), true);
  return new Uint8Array(view.buffer);
}
