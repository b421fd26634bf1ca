import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

export function digestOf(text: string, length: number): string {
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, length);
}

/** Two tabs that write the same text in the same language make one entry. */
export function derivedId(language: string, subject: string): string {
  return `${language || "all"}-${digestOf(subject, 16)}`;
}
