const END_RECORD = "PK\x05\x06";
const END_RECORD_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const MAX_DIRECTORY_BYTES = 32 * 2 ** 20;

/** Looks at a zip's list of files without uploading it. It may say yes in error; the server then unpacks and knows. */
export async function zipMayName(zip: File, pattern: RegExp): Promise<boolean> {
  const asText = (bytes: ArrayBuffer): string => new TextDecoder("latin1").decode(bytes);
  const tail = await zip.slice(-END_RECORD_BYTES - MAX_COMMENT_BYTES).arrayBuffer();
  const end = asText(tail).lastIndexOf(END_RECORD);
  if (end < 0 || end + END_RECORD_BYTES > tail.byteLength) return false;
  const directoryBytes = new DataView(tail).getUint32(end + 12, true);
  if (directoryBytes > MAX_DIRECTORY_BYTES) return true;
  // Large zips have two more records, of 76 bytes, between the list and the end.
  return pattern.test(asText(await zip.slice(end - tail.byteLength - directoryBytes - 76).arrayBuffer()));
}
