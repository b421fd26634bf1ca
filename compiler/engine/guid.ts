/** Without braces. */
export const BARE_GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Windows stores the first three groups little-endian. Braces are passed over. */
export function guidBytes(guid: string): Uint8Array {
  const pairs = guid.split("-").flatMap((group, index) => {
    const inGroup = group.match(/[\da-f]{2}/gi) ?? [];
    return index < 3 ? inGroup.reverse() : inGroup;
  });
  return Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16));
}
