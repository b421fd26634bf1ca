import { ANY_WINDOWS, type WindowsVersion } from "./records";

/** How the text of a directive or parameter becomes a value. `parse` gives undefined for invalid text. */
export type ValueKind<T> = {
  /** Completes the sentence "Use ...". */
  expected: string;
  parse(text: string): T | undefined;
  /** Candidates for "did you mean". */
  choices?: readonly string[];
};

export function listInWords(items: readonly string[], conjunction = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export const anyText: ValueKind<string> = { expected: "any text", parse: (text) => text };
export const someText: ValueKind<string> = { expected: "at least one character", parse: (text) => text || undefined };
export const trimmedText: ValueKind<string> = { expected: "any text", parse: (text) => text.trim() };

export function matching(pattern: RegExp, expected: string): ValueKind<string> {
  return { expected, parse: (text) => (pattern.test(text) ? text : undefined) };
}

export function oneOf<const Name extends string>(choices: readonly Name[]): ValueKind<Name> {
  return {
    expected: listInWords(choices),
    choices,
    parse: (text) => choices.find((choice) => choice.toLowerCase() === text.trim().toLowerCase()),
  };
}

export const yesNo: ValueKind<boolean> = {
  expected: "yes or no",
  choices: ["yes", "no"],
  parse: (text) => (/^(yes|true|1)$/i.test(text) ? true : /^(no|false|0)$/i.test(text) ? false : undefined),
};

export function yesNoOr<const Word extends string>(word: Word): ValueKind<Word | "yes" | "no"> {
  return {
    expected: `yes, no or ${word}`,
    choices: ["yes", "no", word],
    parse(text) {
      if (text.toLowerCase() === word) return word;
      const answer = yesNo.parse(text);
      return answer === undefined ? undefined : answer ? "yes" : "no";
    },
  };
}

/** A sign, and hexadecimal or decimal digits. */
const INTEGER = /^ *([+-]?)(?:(?:\$|0?x)([\da-f]+)|(\d+))$/i;

export function parseInteger64(text: string): bigint | undefined {
  const [, sign, hex, decimal] = INTEGER.exec(text) ?? [];
  if (!hex && !decimal) return undefined;
  const digits = BigInt(decimal ?? `0x${hex}`);
  return digits < 2n ** (hex ? 64n : 63n) ? digits * (sign === "-" ? -1n : 1n) : undefined;
}

/** Decimal, or hexadecimal after `$` or `0x`. In a signed range, hexadecimal gives the 32 bits. */
export function integer(min = -(2 ** 31), max = 2 ** 31 - 1): ValueKind<number> {
  return {
    expected: `a whole number from ${min} to ${max}`,
    parse(text) {
      const [, sign, hex, decimal] = INTEGER.exec(text) ?? [];
      const digits = Number(hex ? `0x${hex}` : decimal);
      const value = (hex && max < 2 ** 31 && digits < 2 ** 32 ? digits | 0 : digits) * (sign === "-" ? -1 : 1);
      return value >= min && value <= max ? value : undefined;
    },
  };
}

export function orWord<T>(word: string, meaning: T, kind: ValueKind<T>): ValueKind<T> {
  return {
    expected: `${word}, or ${kind.expected}`,
    choices: [word, ...(kind.choices ?? [])],
    parse: (text) => (text.toLowerCase() === word ? meaning : kind.parse(text)),
  };
}

export function parseUnsigned64(text: string): bigint | undefined {
  if (!/^(\d+|\$[\da-f]+)$/i.test(text)) return undefined;
  const value = BigInt(text.replace("$", "0x"));
  return value < 2n ** 64n ? value : undefined;
}

export function byteCount(min = 0): ValueKind<number> {
  return {
    expected: `a number of bytes, at least ${min} and without separators`,
    parse(text) {
      const value = Number(parseUnsigned64(text));
      return Number.isSafeInteger(value) && value >= min ? value : undefined;
    },
  };
}

export function splitList(text: string, separator: string): string[] {
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

export const patternList: ValueKind<string[]> = {
  expected: "patterns separated by commas, each shorter than 260 characters",
  parse(text) {
    const patterns = splitList(text.toLowerCase(), ",");
    return patterns.every((pattern) => pattern.length < 260) ? patterns : undefined;
  },
};

export type FileVersion = { text: string; high: number; low: number };
export const NO_FILE_VERSION: FileVersion = { text: "", high: 0, low: 0 };

export const fileVersion: ValueKind<FileVersion> = {
  expected: "up to four numbers from 0 to 65535, separated by dots",
  parse(text) {
    // Whatever follows the fourth number is ignored, as in 1.2.3.4.beta.
    const parts = text.replace(/\.?\s*$/, "").split(".", 4);
    const numbers = text.trim() === "" ? [] : parts.map((part) => integer(0, 0xffff).parse(part.trim()));
    if (numbers.includes(undefined)) return undefined;
    const [major = 0, minor = 0, patch = 0, build = 0] = numbers;
    return { text, high: major * 0x10000 + minor, low: patch * 0x10000 + build };
  },
};

function parseOneWindows(text: string): WindowsVersion | undefined {
  const match = /^(\d+)(?:\.(\d+)(?:\.(\d+))?)?(?:sp(\d+))?$/i.exec(text.trim());
  if (!match) return undefined;
  const [major = 0, minor = 0, build = 0, servicePack = 0] = match.slice(1).map((part) => Number(part ?? 0));
  if (major > 127 || minor > 99 || build > 0xffff || servicePack > 0xff) return undefined;
  return { legacy: 0, major, minor, build, servicePack: servicePack << 8 };
}

export function versionNumber({ major, minor, build }: WindowsVersion): number {
  return (major << 24) | (minor << 16) | build;
}

export const WINDOWS_7 = 0x06010000;

/** Old scripts name a Windows 9x version first, before a comma. */
export const windowsVersion: ValueKind<WindowsVersion> = {
  expected: "a Windows version such as 6.1sp1, 10.0 or 10.0.22000",
  parse(text) {
    const comma = text.indexOf(",");
    const legacy = comma < 0 ? ANY_WINDOWS : parseOneWindows(text.slice(0, comma));
    const version = parseOneWindows(text.slice(comma + 1));
    return legacy?.servicePack === 0 && version ? { ...version, legacy: versionNumber(legacy) } : undefined;
  },
};
