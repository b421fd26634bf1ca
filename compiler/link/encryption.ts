// Passwords: PBKDF2-SHA256 gives the key, and XChaCha20 encrypts each chunk.
import { createCipheriv, createHash, pbkdf2 } from "node:crypto";
import { promisify } from "node:util";
import { hchacha } from "@noble/ciphers/chacha.js";
import { utf16Bytes, viewOf } from "../engine/codec";
import type { Header } from "../engine/header";

export type PasswordFields = Pick<Header, "salt" | "nonce" | "passwordTest">;
export type ChunkPlace = { slice: number; offset: number };
export type Lock = { key: Uint8Array; nonce: Uint8Array };

/** Encrypts, or decrypts, one stream piece by piece. */
export type Cipher = (piece: Uint8Array) => Uint8Array;

const SALT_SIZE = 16;
const NONCE_SIZE = 24;
const KEY_SIZE = 32;
const CHACHA_CONSTANT = new TextEncoder().encode("expand 32-byte k");
/** No chunk lies here, so the test shares its key stream with none. */
const PASSWORD_TEST_PLACE: ChunkPlace = { slice: -1, offset: 0 };

const wordsOf = (bytes: Uint8Array): Uint32Array => new Uint32Array(Uint8Array.from(bytes).buffer);

/** Each chunk has a nonce of its own: the installer's, mixed with the chunk's place. */
export function cipherAt({ key, nonce }: Lock, { slice, offset }: ChunkPlace): Cipher {
  const own = Uint8Array.from(nonce);
  const view = viewOf(own);
  view.setInt32(0, view.getInt32(0, true) ^ offset, true);
  view.setInt32(8, view.getInt32(8, true) ^ slice, true);
  const subkey = new Uint32Array(KEY_SIZE / 4);
  hchacha(wordsOf(CHACHA_CONSTANT), wordsOf(key), wordsOf(own.subarray(0, 16)), subkey);
  const counterAndNonce = Buffer.concat([new Uint8Array(8), own.subarray(16)]);
  const cipher = createCipheriv("chacha20", new Uint8Array(subkey.buffer), counterAndNonce);
  return (piece) => cipher.update(piece);
}

async function derive(
  password: string,
  iterations: number,
  salt: Uint8Array,
  nonce: Uint8Array,
): Promise<Lock & PasswordFields> {
  const key = await promisify(pbkdf2)(utf16Bytes(password), salt, iterations, KEY_SIZE, "sha256");
  const passwordTest = viewOf(cipherAt({ key, nonce }, PASSWORD_TEST_PLACE)(new Uint8Array(4))).getInt32(0, true);
  return { key, salt, nonce, passwordTest };
}

/**
 * Salt and nonce come from `content` and not from chance, so that builds can be repeated. It must cover all that
 * decides the encrypted bytes, or two installers would share a key stream; and it must not hold the password.
 */
export function createLock(
  password: string,
  iterations: number,
  content: Iterable<Uint8Array>,
): Promise<Lock & PasswordFields> {
  const hash = createHash("sha512");
  for (const piece of content) hash.update(piece);
  const seed = hash.digest();
  return derive(password, iterations, seed.subarray(0, SALT_SIZE), seed.subarray(SALT_SIZE, SALT_SIZE + NONCE_SIZE));
}

/** Undefined if the password is wrong. */
export async function openLock(password: string, header: Header): Promise<Lock | undefined> {
  if (header.EncryptionKeyDerivation < 1) return undefined;
  const lock = await derive(password, header.EncryptionKeyDerivation, header.salt, header.nonce);
  return lock.passwordTest === header.passwordTest ? lock : undefined;
}
