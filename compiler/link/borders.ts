// Where data is cut. Borders follow from the content near them, so a change moves few of them.

/** A place where a cut may go. Among neighbours, the highest rank wins. */
export type Border = { at: number; rank: number };

/** A border of this rank or more is worth an uneven cut. */
export const NATURAL_RANK = 2 ** 35;

const MIN_SPACING = 2 ** 16;
/** About one border in a mebibyte. */
const RARE_BITS = 0xfffff000 | 0;

const GEAR = Int32Array.from({ length: 256 }, (_, byte) => {
  const mixed = Math.imul(Math.imul(byte + 1, 0x9e3779b1) ^ ((byte + 1) << 13), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
});

/** Finds borders in a file with a rolling hash of the last 32 bytes. */
export class BorderFinder {
  readonly borders: Border[] = [];
  private hash = 0;

  scan(block: Uint8Array, position: number): void {
    let hash = this.hash;
    for (let index = 0; index < block.length; index++) {
      hash = ((hash << 1) + (GEAR[block[index] as number] as number)) | 0;
      if ((hash & RARE_BITS) !== 0) continue;
      const at = position + index + 1;
      if (at - (this.borders.at(-1)?.at ?? 0) >= MIN_SPACING) this.borders.push({ at, rank: hash });
    }
    this.hash = hash;
  }
}

/**
 * Halves a stretch at the best border near its middle, again and again, until no part is above `limit` or a part has
 * no border left. Gives the places of the cuts in order. `borders` are sorted and lie inside the stretch.
 */
export function chooseCuts(borders: readonly Border[], start: number, end: number, limit: number): number[] {
  const size = end - start;
  if (size <= limit) return [];
  const distance = ({ at, rank }: Border): number =>
    Math.max(0, Math.abs(at - (start + size / 2)) - size * (rank >= NATURAL_RANK ? 0.45 : 0.2));
  let best: Border | undefined;
  for (const border of borders) {
    if (!best || (distance(best) - distance(border) || border.rank - best.rank) > 0) best = border;
  }
  if (!best) return [];
  const { at } = best;
  const before = borders.filter((border) => border.at < at);
  const after = borders.filter((border) => border.at > at);
  return [...chooseCuts(before, start, at, limit), at, ...chooseCuts(after, at, end, limit)];
}

/** Splits a list between its items. One that is above the limit ends up alone. */
export function splitItems<Item>(
  items: readonly Item[],
  limit: number,
  sizeOf: (item: Item) => number,
  rankBetween: (before: Item, after: Item) => number,
): Item[][] {
  const borders: (Border & { index: number })[] = [];
  let at = 0;
  for (const [index, item] of items.entries()) {
    if (index > 0) borders.push({ at, index, rank: rankBetween(items[index - 1] as Item, item) });
    // The extra byte keeps the borders of empty items apart.
    at += sizeOf(item) + 1;
  }
  const cuts = new Set(chooseCuts(borders, 0, at, limit));
  const starts = [0, ...borders.filter((border) => cuts.has(border.at)).map(({ index }) => index)];
  return items.length === 0 ? [] : starts.map((start, index) => items.slice(start, starts[index + 1]));
}
