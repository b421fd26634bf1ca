// Kinds of value that only [Setup] has.
import { integer, oneOf, patternList, splitList, type ValueKind } from "./value-kinds";
import { CODE_PAGES } from "./windows";
import { words } from "./words";

export const LZMA_LEVELS = words("fast normal max ultra ultra64");
export type LzmaLevel = (typeof LZMA_LEVELS)[number];
export type Compression = { method: "none" | "zip" | "bzip" | "lzma" | "lzma2"; level: LzmaLevel };

export const compression: ValueKind<Compression> = {
  expected: "lzma2 or lzma (with /fast, /normal, /max, /ultra or /ultra64), zip or bzip (with /1 to /9), or none",
  choices: ["none", "zip", "bzip", "lzma", "lzma2", ...LZMA_LEVELS.map((level) => `lzma2/${level}`)],
  parse(text) {
    const [name = "", level, excess] = text.trim().split("/");
    const method = oneOf(["none", "zip", "bzip", "lzma", "lzma2"]).parse(name);
    if (!method || excess !== undefined) return undefined;
    if (level === undefined) return { method, level: "max" };
    if (method === "zip" || method === "bzip")
      return integer(1, 9).parse(level) ? { method, level: "normal" } : undefined;
    const known = oneOf(LZMA_LEVELS).parse(level);
    return known && method !== "none" ? { method, level: known } : undefined;
  },
};

export const keyDerivation: ValueKind<number> = {
  expected: "pbkdf2, or pbkdf2/ and a number of iterations",
  parse: (text) =>
    text === "pbkdf2" ? 200_000 : text.startsWith("pbkdf2/") ? integer(1).parse(text.slice(7)) : undefined,
};

export const privilegeOverrides: ValueKind<("commandline" | "dialog")[]> = {
  expected: "commandline, dialog or both",
  choices: ["commandline", "dialog"],
  parse(text) {
    const names = splitList(text.toLowerCase(), " ");
    if (names.some((name) => name !== "commandline" && name !== "dialog")) return undefined;
    return names.includes("dialog") ? ["commandline", "dialog"] : names.length > 0 ? ["commandline"] : [];
  },
};

export const wizardSize: ValueKind<{ x: number; y: number }> = {
  expected: "one or two numbers from 100 to 150, such as 120,110",
  parse(text) {
    const sizes = text.split(",").map(integer(100, 150).parse);
    const [x, y] = [sizes[0], sizes.at(-1)];
    return x && y && sizes.length <= 2 ? { x, y } : undefined;
  },
};

/** The engine reads this as a comma-separated list with quoting. */
export const applicationFilter: ValueKind<string> = {
  expected: patternList.expected,
  parse(text) {
    const quote = (pattern: string): string => (/[\s"]/.test(pattern) ? `"${pattern.replaceAll('"', '""')}"` : pattern);
    return text ? patternList.parse(text)?.map(quote).join(",") : undefined;
  },
};

/** Milliseconds: from 1970 to the day for a date, from midnight for a time. */
export type Touch = "current" | "none" | number;
const touchWord = oneOf(["current", "none"]);

export const touchDate: ValueKind<Touch> = {
  expected: "current, none, or a date from 1980 to 2107 as YYYY-MM-DD",
  parse(text) {
    if (!/^\d{4}-\d{1,4}-\d{1,4}$/.test(text)) return touchWord.parse(text);
    const [year = 0, month = 0, day = 0] = text.split("-").map(Number);
    const date = new Date(Date.UTC(year, month - 1, day));
    const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
    return exists && year >= 1980 && year <= 2107 ? date.getTime() : undefined;
  },
};

export const touchTime: ValueKind<Touch> = {
  expected: "current, none, or a time as HH:MM or HH:MM:SS",
  parse(text) {
    if (!/^\d{1,4}(:\d{1,4}){1,2}$/.test(text)) return touchWord.parse(text);
    const [hour = 0, minute = 0, second = 0] = text.split(":").map(Number);
    return hour < 24 && minute < 60 && second < 60 ? Date.UTC(1970, 0, 1, hour, minute, second) : undefined;
  },
};

export const codePage: ValueKind<number> = {
  expected: "0, or a Windows code page such as 1252",
  parse(text) {
    const page = integer(0).parse(text) ?? -1;
    return page === 0 || CODE_PAGES.some(([first, last]) => page >= first && page <= last) ? page : undefined;
  },
};

export const languageName: ValueKind<string> = {
  expected: "a name, in which < only starts a character code such as <00E7>",
  parse(text) {
    if (!text.trim() || /<(?![\da-f]{4}>)/i.test(text)) return undefined;
    return text.trim().replace(/<(....)>/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  },
};
