/** The `Flags` parameter that holds the names which are set. */
export function flagList(flags: Record<string, boolean>): string {
  return Object.keys(flags)
    .filter((flag) => flags[flag])
    .join(" ");
}
