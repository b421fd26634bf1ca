import { parseTemplate } from "../text/template";

export type RegistryType = "string" | "expandsz" | "multisz" | "dword" | "qword" | "binary" | "raw" | "none";

export type RegistryData = { value: string } | { fault: string };

/** Decimal, or hexadecimal after `0x` or `$`. */
export function parseInteger(typed: string): bigint | undefined {
  const digits = typed.trim().replace(/^\$/, "0x");
  return /^(\d+|0x[\da-f]+)$/i.test(digits) ? BigInt(digits) : undefined;
}

function integerData(typed: string, bits: 32 | 64): RegistryData {
  const [first, ...rest] = parseTemplate(typed.trim());
  if (first && "constant" in first && rest.length === 0) return { value: typed.trim() };
  const largest = 2n ** BigInt(bits) - 1n;
  const number = parseInteger(typed);
  if (number !== undefined && number <= largest) return { value: number.toString() };
  return { fault: `Enter a whole number from 0 to ${largest}, in decimal or as 0x1F, or one field.` };
}

function binaryData(typed: string): RegistryData {
  const groups = typed.split(/[\s,]+/).filter(Boolean);
  if (groups.some((group) => !/^([\da-f]{2})+$/i.test(group))) {
    return { fault: "Enter bytes as pairs of hexadecimal digits, such as 01 a0 ff." };
  }
  return { value: groups.join("").match(/../g)?.join(" ") ?? "" };
}

/** What the author typed, as the script's `ValueData`. */
export function toRegistryData(type: RegistryType, typed: string): RegistryData {
  switch (type) {
    case "none":
      return { value: "" };
    case "dword":
      return integerData(typed, 32);
    case "qword":
      return integerData(typed, 64);
    case "binary":
    case "raw":
      return binaryData(typed);
    case "multisz": {
      const lines = typed.replace(/\n+$/, "");
      if (/^\n|\n\n/.test(lines)) return { fault: "Windows takes an empty line for the end of the list. Remove it." };
      return { value: lines.replaceAll("\n", "{break}") };
    }
    default:
      return { value: typed };
  }
}
