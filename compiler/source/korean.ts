// Windows' code page 949 adds to EUC-KR the syllables that it lacks, and two signs. Browsers know them; Node does not.

const [FIRST_SYLLABLE, LAST_SYLLABLE] = [0xac00, 0xd7a3];
const SIGNS: [code: number, sign: string][] = [
  [0xa2e6, "€"],
  [0xa2e7, "®"],
];

const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** By their two bytes. The missing syllables fill the codes that EUC-KR leaves free, both in rising order. */
function listAdditions(): Map<number, string> {
  const plainCodes = between(0xb0, 0xc8).flatMap((lead) => between(0xa1, 0xfe).flatMap((trail) => [lead, trail]));
  const plain = new Set(new TextDecoder("euc-kr").decode(Uint8Array.from(plainCodes)));
  const missing = between(FIRST_SYLLABLE, LAST_SYLLABLE)
    .map((point) => String.fromCharCode(point))
    .filter((syllable) => !plain.has(syllable));
  const freeCodes = between(0x81, 0xc6).flatMap((lead) => {
    const trails = [...between(0x41, 0x5a), ...between(0x61, 0x7a), ...between(0x81, lead < 0xa1 ? 0xfe : 0xa0)];
    return trails.map((trail) => lead * 256 + trail);
  });
  return new Map([...SIGNS, ...missing.map((syllable, index) => [freeCodes[index] ?? 0, syllable] as const)]);
}

let additions: Map<number, string> | undefined;

export function decodeKorean(bytes: Uint8Array): string {
  additions ??= listAdditions();
  const decoder = new TextDecoder("euc-kr");
  let [text, decodedTo] = ["", 0];
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead <= 0x80) continue;
    const added = additions.get(lead * 256 + (bytes[++at] ?? 0));
    if (added === undefined) continue;
    text += decoder.decode(bytes.subarray(decodedTo, at - 1)) + added;
    decodedTo = at + 1;
  }
  return text + decoder.decode(bytes.subarray(decodedTo));
}
