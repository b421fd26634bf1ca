import { randomUUID } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { toWindowsPath } from "./paths";
import type { Prefix } from "./prefix";

export type RegistryValue =
  | { type: "string" | "expandsz"; data: string }
  | { type: "multisz"; data: string[] }
  | { type: "dword"; data: number }
  | { type: "qword"; data: bigint }
  /** The data is in hexadecimal. */
  | { type: "binary" | "none"; data: string };

/** A key's values by name. The default value's name is empty. */
export type RegistryKey = Record<string, RegistryValue>;

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", 0: "\0" };

/**
 * A key and all below it, by full name, in the 64-bit view; empty if the key is missing.
 * It goes through an export, which is UTF-16, because `reg query` prints in a legacy code page.
 */
export async function readRegistryTree(prefix: Prefix, key: string): Promise<Map<string, RegistryKey>> {
  const file = path.join(prefix.scratch, `${randomUUID()}.reg`);
  const { exitCode, stdout, stderr } = await prefix.run("reg", ["export", key, toWindowsPath(prefix, file), "/y"]);
  if (exitCode !== 0) {
    if (/unable to find/i.test(stdout + stderr)) return new Map();
    throw new Error(`Cannot read ${key}: ${stdout}${stderr}`);
  }
  const text = readFileSync(file, "utf16le");
  rmSync(file);
  return parseExport(text);
}

function parseExport(text: string): Map<string, RegistryKey> {
  const keys = new Map<string, RegistryKey>();
  let values: RegistryKey = {};
  for (const line of text.replaceAll("\\\r\n  ", "").split("\r\n")) {
    if (line.startsWith("[")) {
      values = {};
      keys.set(line.slice(1, -1), values);
    }
    const [, name = "", data] = /^(?:@|"((?:[^"\\]|\\.)*)")=(.*)$/s.exec(line) ?? [];
    if (data !== undefined) values[unescapeText(name)] = parseValue(data);
  }
  return keys;
}

function unescapeText(text: string): string {
  return text.replace(/\\(.)/g, (_, character: string) => ESCAPES[character] ?? character);
}

function parseValue(text: string): RegistryValue {
  if (text.startsWith('"')) return { type: "string", data: unescapeText(text.slice(1, -1)) };
  const [kind, digits = ""] = text.replaceAll(",", "").split(":");
  const bytes = Buffer.from(digits, "hex");
  const characters = bytes.toString("utf16le").replace(/\0+$/, "");
  switch (kind) {
    case "dword":
      return { type: "dword", data: Number.parseInt(digits, 16) };
    case "hex(0)":
      return { type: "none", data: digits };
    case "hex(2)":
      return { type: "expandsz", data: characters };
    case "hex(7)":
      return { type: "multisz", data: characters ? characters.split("\0") : [] };
    case "hex(b)":
      return { type: "qword", data: bytes.readBigUInt64LE() };
    default:
      return { type: "binary", data: digits };
  }
}
