import { decodeLegacy, FALLBACK_ENCODING } from "./decode-text";
import { readingCosts } from "./reading-cost";
import { WRITING, type Writing } from "./writing-systems";

/** The code pages that Windows editors save in, each with a handicap in bits for being rarer than the first. */
const CANDIDATES: [encoding: string, writing: Writing, handicap: number][] = [
  [FALLBACK_ENCODING, WRITING.western, 0],
  ["windows-1251", WRITING.cyrillic, 3],
  ["windows-1250", WRITING.centralEuropean, 3],
  ["gbk", WRITING.simplifiedChinese, 3],
  ["shift_jis", WRITING.japanese, 3],
  ["euc-kr", WRITING.korean, 4],
  ["big5", WRITING.traditionalChinese, 4],
  ["windows-1254", WRITING.turkish, 4],
  ["windows-1257", WRITING.baltic, 6],
  ["windows-1253", WRITING.greek, 6],
  ["windows-1255", WRITING.hebrew, 6],
  ["windows-1256", WRITING.arabic, 6],
  ["windows-874", WRITING.thai, 6],
];

const MAX_WORDS = 500;
const MAX_WORD_LENGTH = 200;
/** No code page uses a byte below this within a character. */
const FIRST_WORD_BYTE = 0x40;
const SPACE = 0x20;

/** The different words that are not ASCII, with blanks between them. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const words = new Map<string, number[]>();
  for (let start = 0, end = 0; end <= bytes.length && words.size < MAX_WORDS; end++) {
    if ((bytes[end] ?? 0) >= FIRST_WORD_BYTE) continue;
    const word = bytes.subarray(start, Math.min(end, start + MAX_WORD_LENGTH));
    if (word.some((byte) => byte > 0x7f)) words.set(word.join(), [...word, SPACE]);
    start = end + 1;
  }
  return Uint8Array.from([...words.values()].flat());
}

/** The likeliest code page of text that is not Unicode. It is a guess, so say which one was taken. */
export function detectEncoding(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  const costOf = readingCosts(sample);
  const scored = CANDIDATES.map(([encoding, writing, handicap]) => ({
    encoding,
    cost: costOf(decodeLegacy(sample, encoding), writing) + handicap,
  }));
  return scored.reduce((best, next) => (next.cost < best.cost ? next : best)).encoding;
}
