import type { LzmaLevel } from "../engine/directive-kinds";
import type { Settings } from "../engine/directives";
import type { LzmaSettings } from "./ports";

const MIB = 2 ** 20;
const MAX_DICTIONARY = 64 * MIB;

const LEVELS: Record<LzmaLevel, Omit<LzmaSettings, "binaryTree">> = {
  fast: { dictionarySize: MIB, optimal: false, fastBytes: 32, depth: 16 },
  normal: { dictionarySize: 2 * MIB, optimal: true, fastBytes: 32, depth: 16 },
  max: { dictionarySize: 8 * MIB, optimal: true, fastBytes: 32, depth: 32 },
  ultra: { dictionarySize: 32 * MIB, optimal: true, fastBytes: 64, depth: 48 },
  ultra64: { dictionarySize: MAX_DICTIONARY, optimal: true, fastBytes: 64, depth: 48 },
};

export function payloadSettings(settings: Settings): LzmaSettings {
  const level = LEVELS[settings.Compression.level];
  return {
    dictionarySize: Math.min(settings.LZMADictionarySize * 1024 || level.dictionarySize, MAX_DICTIONARY),
    optimal: level.optimal && settings.LZMAAlgorithm === 1,
    binaryTree: level.optimal && settings.LZMAMatchFinder === "BT",
    fastBytes: settings.LZMANumFastBytes || level.fastBytes,
    depth: level.depth,
  };
}

/** The engine is compressed in every build. The optimal parser would save 7% of it and take four times as long. */
export function blockSettings({ InternalCompressLevel: level }: Settings): LzmaSettings | undefined {
  if (level === "none" || level === "0") return undefined;
  const optimal = level !== "fast" && level !== "normal";
  return { dictionarySize: 4 * MIB, optimal, binaryTree: optimal, fastBytes: 32, depth: 16 };
}

/**
 * The largest segment. Each starts with an empty dictionary, which costs size, and is compressed again when a file in
 * it changes, which costs time. Parts of one file have more in common than files have.
 */
export function segmentLimits({ dictionarySize }: LzmaSettings): { ofFiles: number; ofOneFile: number } {
  const unit = Math.max(dictionarySize, 4 * MIB);
  return { ofFiles: 2 * unit, ofOneFile: Math.min(4 * unit, 128 * MIB) };
}

/** Shrinks the dictionary to the data, as a power of two. Both ends then need less time and memory. */
export function fitTo(size: number, settings: LzmaSettings): LzmaSettings {
  const needed = Math.max(4096, Math.min(size, settings.dictionarySize));
  return { ...settings, dictionarySize: 2 ** Math.ceil(Math.log2(needed)) };
}

/** The byte that tells an LZMA2 decoder the dictionary size, for a power of two. */
export function dictionaryByte({ dictionarySize }: LzmaSettings): number {
  return (Math.log2(dictionarySize) - 12) * 2;
}
