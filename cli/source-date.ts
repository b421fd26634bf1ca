import { refuseCall } from "./exit";

/** The end of the year 9999, beyond which Windows has no dates. */
const MAX_SECONDS = 253_402_300_799;

/** SOURCE_DATE_EPOCH, in milliseconds. */
export function readSourceDate(): number | undefined {
  const given = process.env.SOURCE_DATE_EPOCH;
  if (!given) return undefined;
  if (!/^\d+$/.test(given) || Number(given) > MAX_SECONDS) {
    refuseCall(`SOURCE_DATE_EPOCH is "${given}". It must be a whole number of seconds since 1970.`);
  }
  return Number(given) * 1000;
}
