import type { LzmaLevel } from "../engine/directive-kinds";
import type { Settings } from "../engine/directives";
import type { SetupModel } from "../model";
import type { LzmaSettings } from "./ports";

const MIB = 2 ** 20;
const MAX_DICTIONARY = 64 * MIB;

const LITERALS = { contextBits: 3, positionBits: 0 };

const LEVELS: Record<LzmaLevel, Omit<LzmaSettings, "binaryTree" | keyof typeof LITERALS>> = {
  fast: { dictionarySize: MIB, optimal: false, fastBytes: 32, depth: 16 },
  normal: { dictionarySize: 2 * MIB, optimal: true, fastBytes: 32, depth: 16 },
  max: { dictionarySize: 8 * MIB, optimal: true, fastBytes: 32, depth: 20 },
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
    ...LITERALS,
  };
}

/** The engine is compressed in every build. The optimal parser would save 7% of it and take four times as long. */
export function blockSettings({ InternalCompressLevel: level }: Settings): LzmaSettings | undefined {
  if (level === "none" || level === "0") return undefined;
  const optimal = level !== "fast" && level !== "normal";
  return { dictionarySize: 4 * MIB, optimal, binaryTree: optimal, fastBytes: 32, depth: 16, ...LITERALS };
}

/**
 * The largest segment. Each starts with an empty dictionary, which costs size, and is compressed again when a file in
 * it changes, which costs time. A smaller payload has smaller segments, or it would keep only one core busy.
 */
export function segmentLimit({ header, settings, storedFiles }: SetupModel): number {
  const { dictionarySize } = payloadSettings(settings);
  const total = storedFiles.reduce((sum, { size }) => sum + size, 0);
  const largest = Math.min(4 * Math.max(dictionarySize, 4 * MIB), 128 * MIB);
  if (settings.Compression.method === "lzma") {
    // An LZMA stream cannot be joined from parts, and a signature may have grown a file since the method was chosen.
    const whole = header.compression === "lzma" ? storedFiles.filter(({ compress }) => compress) : [];
    return whole.reduce((limit, { size }) => Math.max(limit, size), largest);
  }
  return total > 3 * largest ? largest : total > 1.5 * largest ? largest / 2 : largest / 4;
}

/** Machine code and its tables are aligned to four bytes, which foretells a byte better than the one before it does. */
export function forPrograms(settings: LzmaSettings): LzmaSettings {
  return { ...settings, contextBits: 1, positionBits: 2 };
}

/** A cut through one file loses more than a cut between files. A wider search makes up for it. */
export function forPartOfFile(settings: LzmaSettings): LzmaSettings {
  return settings.optimal
    ? { ...settings, depth: Math.max(settings.depth, 32), fastBytes: Math.max(settings.fastBytes, 48) }
    : settings;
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
