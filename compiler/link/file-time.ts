import type { Touch } from "../engine/directive-kinds";
import type { Settings } from "../engine/directives";
import type { StoredFile } from "../model";

const DAY = 86_400_000;
const MILLISECONDS_FROM_1601_TO_1970 = 11_644_473_600_000;

/**
 * A stored file's time stamp, in 100 ns steps from 1601. Where the engine expects local time it gets UTC, so that
 * the build machine's time zone does not change the installer.
 */
export function fileTime(file: StoredFile, settings: Settings, now: number): bigint {
  const timeOfDay = (time: number): number => ((time % DAY) + DAY) % DAY;
  const startOfDay = (time: number): number => time - timeOfDay(time);
  const choose = (touch: Touch, part: (time: number) => number): number => {
    if (!file.touch || touch === "none") return part(Math.floor(file.modified));
    return touch === "current" ? part(now) : touch;
  };
  const time =
    choose(settings.TouchDate, startOfDay) + choose(settings.TouchTime, timeOfDay) + MILLISECONDS_FROM_1601_TO_1970;
  return BigInt(time - (time % (settings.TimeStampRounding * 1000 || 1))) * 10_000n;
}

export function dateOfFileTime(time: bigint): Date {
  return new Date(Number(time / 10_000n) - MILLISECONDS_FROM_1601_TO_1970);
}
