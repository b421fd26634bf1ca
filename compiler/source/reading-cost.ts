import { analyse } from "chardet";
import type { Writing } from "./writing-systems";

/** Costs are in bits: the less a reading surprises, the likelier it is. */
const COST = {
  ascii: 5,
  frequentLetter: 4.5,
  letter: 6.5,
  accented: 7,
  punctuation: 9,
  repeatedAccent: 2,
  oddNeighbour: 5,
  odd: 20,
  invalid: 60,
};

const PUNCTUATION = /[©®™–—‘’“”„«»…€£°·•§\u00a0、。，：；！？（）]/;
const CHARDET_NAMES: Record<string, string> = {
  shift_jis: "Shift_JIS",
  gbk: "GB18030",
  "euc-kr": "EUC-KR",
  big5: "Big5",
};

type Ideographic = Extract<Writing, { script: "ideographic" }>;

const commonCharacters = new WeakMap<Ideographic, Map<string, number>>();

function commonCharactersOf(writing: Ideographic): Map<string, number> {
  const known = commonCharacters.get(writing);
  if (known) return known;
  const decoder = new TextDecoder(writing.encoding);
  const costs = new Map<string, number>();
  for (const { first, last, lowestTrail, bits } of writing.common) {
    for (let code = first; code <= last; code++) {
      if (code % 256 >= lowestTrail) costs.set(decoder.decode(Uint8Array.of(code >> 8, code)), bits);
    }
  }
  commonCharacters.set(writing, costs);
  return costs;
}

function nonLatinCost(character: string, writing: Exclude<Writing, { script: "latin" }>): number {
  if (writing.script === "ideographic") return commonCharactersOf(writing).get(character) ?? COST.odd;
  if (writing.frequent.includes(character.toLowerCase())) return COST.frequentLetter;
  return writing.letters.test(character) ? COST.letter : COST.odd;
}

function sumCosts(text: string, costOf: (character: string, before: string, after: string) => number): number {
  let sum = 0;
  for (let index = 0; index < text.length; index++) {
    const [before, character, after] = [text.charAt(index - 1), text.charAt(index), text.charAt(index + 1)];
    if (character <= "\x7f") sum += COST.ascii;
    else if (character === "\ufffd") sum += COST.invalid;
    else if (PUNCTUATION.test(character)) sum += COST.punctuation;
    else {
      const isCapitalInWord = /\p{Lu}/u.test(character) && /\p{Ll}/u.test(before);
      sum += costOf(character, before, after) + (isCapitalInWord ? COST.oddNeighbour : 0);
    }
  }
  return sum;
}

function textCost(text: string, writing: Writing): number {
  if (writing.script === "latin") {
    const costs = writing.alphabets.map((alphabet) =>
      sumCosts(text, (character, before) => {
        if (!alphabet.includes(character) && !alphabet.includes(character.toLowerCase())) return COST.odd;
        return COST.accented + (before > "\x7f" ? COST.repeatedAccent : 0);
      }),
    );
    return Math.min(...costs);
  }
  return sumCosts(text, (character, before, after) => {
    const latinNeighbours = [before, after].filter((neighbour) => /[a-z]/i.test(neighbour)).length;
    return latinNeighbours * COST.oddNeighbour + nonLatinCost(character, writing);
  });
}

/**
 * Prices readings of the bytes: the cheapest is the one most like words. chardet knows no OEM code pages and needs
 * longer text than a few names, so it only adds its knowledge of frequent Chinese, Japanese and Korean characters.
 */
export function readingCosts(bytes: Uint8Array): (reading: string, writing: Writing) => number {
  const detected = analyse(bytes);
  return (reading, writing) => {
    const name = writing.script === "ideographic" ? CHARDET_NAMES[writing.encoding] : undefined;
    return textCost(reading, writing) - (detected.find((match) => match.name === name)?.confidence ?? 0) / 10;
  };
}
