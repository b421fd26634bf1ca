import type { RegistryEntry } from "../../registry/survey";

function sortOf({ action, type }: RegistryEntry): string {
  if (action !== "write") return "deletion";
  return type === "none" ? "empty key" : "value";
}

/** Such as "3 values and 1 deletion". */
export function summarizeEntries(entries: readonly RegistryEntry[]): string {
  const counts = ["value", "empty key", "deletion"].flatMap((sort) => {
    const count = entries.filter((entry) => sortOf(entry) === sort).length;
    return count === 0 ? [] : [`${count.toLocaleString("en")} ${sort}${count === 1 ? "" : "s"}`];
  });
  return new Intl.ListFormat("en-GB").format(counts) || "nothing";
}
