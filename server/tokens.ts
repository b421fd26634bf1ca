import { createHash, randomBytes } from "node:crypto";

/** 144 random bits, fit for an address. */
export function newToken(): string {
  return randomBytes(18).toString("base64url");
}

/** What is stored of a token that is shown only once. Tokens are random, so a quick hash is enough. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}
