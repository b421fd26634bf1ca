import type { Root } from "../../registry/keys";

export const MAX_REG_BYTES = 16 * 2 ** 20;

export type RegKey = { root: Exclude<Root, "HKA">; names: string[] };

/** `type` is Windows' number, such as 3 for REG_BINARY. */
export type RegData = { text: string } | { type: number; bytes: Uint8Array };

export type RegStep = { line: number; key: RegKey } & (
  | { action: "createKey" | "deleteKey" }
  | { action: "deleteValue"; name: string }
  | { action: "write"; name: string; data: RegData }
);

export type RegNotice = { line: number; message: string };

/** In version 4, the bytes of texts are in a code page. In version 5 they are UTF-16. */
export type RegFile = { version: 4 | 5; steps: RegStep[]; notices: RegNotice[] };

export class RegError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}
