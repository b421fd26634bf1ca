import { createCipheriv } from "node:crypto";

/** Bytes that do not compress, the same each time. */
export function noise(size: number): Buffer {
  return createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(size));
}

/** Bytes that compress well and quickly, and yet differ from place to place. The same each time. */
export function prose(size: number): Buffer {
  const [bytes, choices] = [Buffer.alloc(size, "some more text "), noise(Math.ceil(size / 16))];
  for (let at = 0; at + 16 <= size; at += 256) bytes.set(choices.subarray(at / 16, at / 16 + 16), at);
  return bytes;
}
