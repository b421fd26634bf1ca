const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const PART = /"[^"]*"?|'[^']*'?|am\/pm|ampm|a\/p|([a-z])\1{0,63}|./gis;
const HALF_OF_DAY = /^(?:am\/pm|ampm|a\/p)$/i;

export type Separators = { date: string; time: string };

/** Delphi's date formats, with the names and standard forms of US English. The date's UTC fields are shown. */
export function formatDate(format: string, date: Date, separators: Separators): string {
  const parts = (format || "c").match(PART) ?? [];
  const again = (standard: string): string => formatDate(standard, date, separators);
  const isMorning = date.getUTCHours() < 12;
  const twelveHourParts = findTwelveHourParts(parts);
  let lastLetter = "";

  const show = (part: string, index: number): string => {
    const { length } = part;
    const number = (value: number): string => String(value).padStart(Math.min(length, 2), "0");
    const name = (full = ""): string => (length === 3 ? full.slice(0, 3) : full);
    const written = part.charAt(0).toLowerCase();
    const letter = written === "m" && lastLetter === "h" ? "n" : written;
    if (/[a-z]/.test(letter)) lastLetter = letter;
    if (HALF_OF_DAY.test(part)) return (part.includes("/") ? part : "AM/PM").split("/")[isMorning ? 0 : 1] ?? "";
    switch (letter) {
      case "y":
        return length <= 2 ? String(date.getUTCFullYear()).slice(-2) : String(date.getUTCFullYear());
      case "m":
        return length <= 2 ? number(date.getUTCMonth() + 1) : name(MONTHS[date.getUTCMonth()]);
      case "d":
        if (length > 4) return again(length === 5 ? "m/d/yyyy" : "dddd, mmmm d, yyyy");
        return length <= 2 ? number(date.getUTCDate()) : name(DAYS[date.getUTCDay()]);
      case "h":
        return number(twelveHourParts.has(index) ? date.getUTCHours() % 12 || 12 : date.getUTCHours());
      case "n":
        return number(date.getUTCMinutes());
      case "s":
        return number(date.getUTCSeconds());
      case "z":
        return String(date.getUTCMilliseconds()).padStart(Math.min(length, 3), "0");
      case "t":
        return again(length === 1 ? "h:nn ampm" : "h:nn:ss ampm");
      case "c":
        return again(date.getTime() % 86_400_000 < 1000 ? "ddddd" : "ddddd tt");
      case "/":
        return separators.date;
      case ":":
        return separators.time;
      case '"':
      case "'":
        return part.replaceAll(letter, "");
      default:
        return part;
    }
  };
  return parts.map(show).join("");
}

/** An hour is on the 12-hour clock if am/pm follows before the next hour. */
function findTwelveHourParts(parts: string[]): Set<number> {
  const found = new Set<number>();
  let hour = -1;
  for (const [index, part] of parts.entries()) {
    if (/^h/i.test(part)) hour = index;
    else if (HALF_OF_DAY.test(part)) found.add(hour);
  }
  return found;
}
