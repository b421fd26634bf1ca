const BYTE_UNITS = ["KB", "MB", "GB", "TB"];

/** In steps of 1,024, as Windows shows sizes. */
export function formatBytes(bytes: number): string {
  if (bytes < 1024) return formatCount(bytes, "byte");
  const step = Math.min(Math.floor(Math.log2(bytes) / 10), BYTE_UNITS.length);
  const amount = bytes / 1024 ** step;
  return `${amount.toFixed(amount < 100 ? 1 : 0)} ${BYTE_UNITS[step - 1]}`;
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatDuration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  if (seconds < 10) return `${(milliseconds / 1000).toFixed(1)} s`;
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function formatAgo(time: Date, now: number): string {
  const minutes = Math.floor((now - time.getTime()) / 60_000);
  if (minutes < 1) return "just now";
  if (minutes < 60) return `${formatCount(minutes, "minute")} ago`;
  if (minutes < 24 * 60) return `${formatCount(Math.floor(minutes / 60), "hour")} ago`;
  return formatDay(time);
}

export function formatDay(time: Date | string): string {
  return new Date(time).toLocaleDateString("en", { dateStyle: "medium" });
}

export function projectTitle(name: string): string {
  return name || "Untitled project";
}
