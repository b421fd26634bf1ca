import { analyse } from "chardet";
import iconv from "iconv-lite";
import { CODE_PAGES, type CodePage } from "./code-pages";

/** Costs are in bits: the less a reading surprises, the likelier it is. */
const COST = { ascii: 5, letter: 5, accented: 7, repeatedAccent: 2, oddNeighbour: 5, odd: 20, invalid: 60 };
const LANGUAGE_HINT_BITS = 8;
/** People everywhere run English browsers, so that language says little. */
const ENGLISH_HINT_BITS = 1;
const MAX_SAMPLES = 500;

/**
 * The code page in which the names, taken together, read most like words. chardet knows no OEM code pages and needs
 * longer text than names, so it only adds its knowledge of frequent Chinese, Japanese and Korean characters.
 */
export function guessCodePage(names: Buffer[], language: string): CodePage {
  // A folder's name counts once, however many files it holds. No code page uses "/" within a character.
  const parts = new Set(names.flatMap((name) => name.toString("latin1").split("/")));
  const samples = [...parts]
    .filter((part) => /[\x80-\xff]/.test(part))
    .slice(0, MAX_SAMPLES)
    .map((part) => Buffer.from(part.slice(0, 255), "latin1"));
  const detected = analyse(Buffer.concat(samples));
  const tag = language.toLowerCase();
  const scored = CODE_PAGES.filter((page) => !page.needsHint || page.languages.test(tag)).map((page) => {
    const hint = page.languages.test(tag) ? (tag.startsWith("en") ? ENGLISH_HINT_BITS : LANGUAGE_HINT_BITS) : 0;
    const match = page.script === "ideographic" ? detected.find(({ name }) => name === page.detectedAs) : undefined;
    const texts = samples.map((sample) => decodeCodePage(sample, page));
    return { page, cost: readingCost(texts, page) - hint - (match?.confidence ?? 0) / 10 };
  });
  return scored.reduce((best, next) => (next.cost < best.cost ? next : best)).page;
}

export function decodeCodePage(bytes: Buffer, page: CodePage): string {
  return iconv.decode(bytes, `cp${page.number}`);
}

function readingCost(texts: string[], page: CodePage): number {
  const text = texts.join("/");
  if (page.script === "latin") {
    const costs = page.alphabets.map((alphabet) =>
      sumCosts(text, (character, before) => {
        if (!alphabet.includes(character) && !alphabet.includes(character.toLowerCase())) return COST.odd;
        return COST.accented + (before > "\x7f" ? COST.repeatedAccent : 0);
      }),
    );
    return Math.min(...costs);
  }
  return sumCosts(text, (character, before, after) => {
    const latinNeighbours = [before, after].filter((neighbour) => /[a-z]/i.test(neighbour)).length;
    return latinNeighbours * COST.oddNeighbour + nonLatinCost(character, page);
  });
}

function nonLatinCost(character: string, page: Exclude<CodePage, { script: "latin" }>): number {
  if (page.script === "alphabetic") return page.letters.test(character) ? COST.letter : COST.odd;
  const [lead = 0, trail = 0] = iconv.encode(character, `cp${page.number}`);
  const code = lead * 256 + trail;
  const range = page.common.find(
    ({ first, last, lowestTrail }) => code >= first && code <= last && trail >= lowestTrail,
  );
  return range?.bits ?? COST.odd;
}

function sumCosts(text: string, costOf: (character: string, before: string, after: string) => number): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    const before = text.charAt(index - 1);
    if (character <= "\x7f") sum += COST.ascii;
    else if (character === "\ufffd") sum += COST.invalid;
    else {
      const isCapitalInWord = /\p{Lu}/u.test(character) && /\p{Ll}/u.test(before);
      sum += costOf(character, before, text.charAt(index + 1)) + (isCapitalInWord ? COST.oddNeighbour : 0);
    }
  }
  return sum;
}
