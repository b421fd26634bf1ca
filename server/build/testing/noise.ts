import { createCipheriv } from "node:crypto";

/** Bytes that do not compress, the same each time. */
export function noise(size: number): Buffer {
  return createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(size));
}
