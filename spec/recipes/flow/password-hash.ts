import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";

/** The designer derives the key whenever the password changes, so it cannot be much slower. */
export const PASSWORD_ROUNDS = 20_000;

let latest = { input: "", hash: "" };

/** What `password.pas` compares with: the SHA-256 of the derived key, as upper-case hexadecimal text in UTF-16. */
export function passwordHash(password: string, salt: string): string {
  const input = JSON.stringify([password, salt]);
  if (latest.input !== input) {
    const key = bytesToHex(pbkdf2(sha256, password, salt, { c: PASSWORD_ROUNDS, dkLen: 32 })).toUpperCase();
    const wide = Uint8Array.from([...key].flatMap((digit) => [digit.charCodeAt(0), 0]));
    latest = { input, hash: bytesToHex(sha256(wide)) };
  }
  return latest.hash;
}
