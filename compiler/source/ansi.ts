// The official compiler narrows text to the code page of the machine it runs on. We always take code page 1252.
import { decodeLegacy } from "./decode-text";

/** The characters of the bytes 128 to 159. All other bytes equal their code points. */
const UPPER_CONTROLS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Look-alikes that are more than a letter without its accent. Each is followed by what it becomes. */
const LOOK_ALIKES = "ĐÐđdĦHħhıiŁLłlŦTŧt‐-‑-−-′'‵`⁄/∕/∗*∞8≈˜≡=≤=≥=αaβßδdεeμµπpσsτtφfΓGΘTΣSΦFΩO─-│¦";

export function ansiCharacter(byte: number): string {
  return UPPER_CONTROLS[byte - 128] ?? String.fromCharCode(byte);
}

export function ansiByte(character: string): number {
  const upper = UPPER_CONTROLS.indexOf(character);
  return upper < 0 ? character.charCodeAt(0) : 128 + upper;
}

/** What is left of a text in the code page. */
export function narrow(text: string): string {
  return text.replace(/[\x80-\x9f\u0100-\uffff]/g, (character) => {
    if (UPPER_CONTROLS.includes(character)) return character;
    const alike = LOOK_ALIKES.indexOf(character);
    if (alike >= 0) return LOOK_ALIKES.charAt(alike + 1);
    const [, base] = /^([ -~])\p{M}*$/u.exec(character.normalize("NFKD")) ?? [];
    return base && /[\u0100-\u01f0\u2000-\u2006\uff01-\uff5e]/.test(character) ? base : "?";
  });
}

export function encodeAnsi(text: string): Uint8Array {
  const narrowed = narrow(text);
  return new Uint8Array(narrowed.length).map((_, at) => ansiByte(narrowed.charAt(at)));
}

export const decodeAnsi = (bytes: Uint8Array): string => decodeLegacy(bytes, "windows-1252");
