import type { Header } from "../../engine/header";
import { type Context, placeOf } from "../context";

/** An LZMA stream cannot be joined from parts, so a chunk must fit one segment of the linker. */
const MAX_LZMA_CHUNK = 16 * 2 ** 20;

/** The method that the stored files get, with a notice where it is not the one that the script names. */
export function chooseCompression(context: Context): Header["compression"] {
  const { settings, storedFiles, problems } = context;
  const { method } = settings.Compression;
  if (storedFiles.length === 0) return "none";
  if (method === "none" || method === "lzma2") return method;
  const sizes = storedFiles.filter(({ compress }) => compress).map(({ size }) => size);
  const largest = sizes.reduce((all, size) => (settings.SolidCompression ? all + size : Math.max(all, size)), 0);
  if (method === "lzma" && largest <= MAX_LZMA_CHUNK) return method;
  const reason = method === "lzma" ? "It packs this much data as tightly, on all cores." : "It packs more tightly.";
  const message = `LZMA2 is used in place of ${method}. ${reason}`;
  problems.notice("compression-replaced", placeOf(context, "Compression"), message);
  return "lzma2";
}
