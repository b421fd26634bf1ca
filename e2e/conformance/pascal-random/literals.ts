import type { Random } from "./random";

const BORDERS = [7, 8, 15, 16, 31, 32, 40, 62].flatMap((bits) => [-1n, 0n, 1n].map((by) => 2n ** BigInt(bits) + by));
const REALS = ["0.5", "1.0", "0.1", "3.14159265358979", "1e3", "2.5E-7", "1.7e30", "123456789.123456789", "0.3333"];
const CHARS = [
  "'a'",
  "'Z'",
  "' '",
  "''''",
  "#0",
  "#13",
  "#127",
  "#$41",
  "#200",
  "#255",
  "#256",
  "#$20AC",
  "'é'",
  "'Ж'",
];
const TEXTS = [
  "''",
  "'ab'",
  "'it''s'",
  "'a'#13#10'b'",
  "#13#10",
  "'{app}\\x'",
  "'Grüße'",
  "'日本語'",
  "'x'#$263A",
  "'😀'",
];

export function integerLiteral(random: Random): string {
  const value = random.chance(65) ? BigInt(random.below(100)) : random.pick([...BORDERS, 2n ** 63n - 1n]);
  return random.chance(20) ? `$${value.toString(16).toUpperCase()}` : `${value}`;
}

/** Never zero, so that it may divide. */
export function realLiteral(random: Random): string {
  return random.chance(50) ? random.pick(REALS) : `${random.between(1, 9999)}.${random.below(100000)}`;
}

export const charLiteral = (random: Random): string => random.pick(CHARS);

export const stringLiteral = (random: Random): string => random.pick(random.chance(20) ? CHARS : TEXTS);
