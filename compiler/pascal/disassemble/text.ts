import { type ByteReader, blob } from "../../engine/codec";

export const latin1 = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

export const readName = (input: ByteReader): string => latin1(blob.read(input));

export const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

/** A Pascal literal in printable ASCII, so that a program's text can steer no terminal. */
export function quote(text: string): string {
  const pieces = text.replace(/[ -~]+|[^ -~]/g, (run) =>
    /^[ -~]/.test(run) ? `'${run.replaceAll("'", "''")}'` : `#${run.charCodeAt(0)}`,
  );
  return pieces || "''";
}

export const identifier = (name: string): string => (/^!?\w+$/.test(name) ? name : quote(name));

/** Numbers repeated names from their second use. Listings refer to names, so that one more entry moves no other. */
export function uniqueNamer(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    return use === 1 ? name : `${name}~${use}`;
  };
}
