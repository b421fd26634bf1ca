/** For a list of a configured spec: the entries that the build has dropped from it. */
export const leftOut = new WeakMap<readonly object[], readonly object[]>();

export function leftOutOf<Item extends object>(entries: readonly Item[]): readonly Item[] {
  return (leftOut.get(entries) ?? []) as readonly Item[];
}
