// Files that go into the installer's header or resources, and not into its payload.
import { utf16Bytes } from "../../engine/codec";
import { type IconImage, parseIconFile } from "../../engine/icon-file";
import { PNG_IMAGES_VERSION } from "../../engine/later-versions";
import { splitList } from "../../engine/value-kinds";
import { readWholeFile } from "../../host/host";
import { hasWildcard } from "../../host/wildcards";
import { MAX_EMBEDDED_BYTES, MAX_ICON_BYTES } from "../../limits";
import { decodeLegacy, decodeUnicode, hasUtf8Mark } from "../../source/decode-text";
import type { Phrase } from "../../source/source-line";
import { type Context, sourcePath } from "../context";
import { findSources } from "../files/find-sources";
import { needsLaterVersion } from "../later-feature";

function readNamedFile(context: Context, name: Phrase | undefined, maxBytes: number): Uint8Array | undefined {
  if (!name?.text) return undefined;
  return context.problems.attempt(name, () => readWholeFile(context.host, sourcePath(context, name.text), maxBytes));
}

/** A licence or information text. The engine knows RTF, and Unicode by its byte order mark. */
export function readDocument(context: Context, name: Phrase | undefined, legacyEncoding?: string): Uint8Array {
  const bytes = readNamedFile(context, name, MAX_EMBEDDED_BYTES);
  if (!bytes) return new Uint8Array();
  const isRtf = new TextDecoder().decode(bytes.subarray(0, 6)) === "{\\rtf1";
  if (isRtf || hasUtf8Mark(bytes) || (bytes[0] === 0xff && bytes[1] === 0xfe)) return bytes;
  const text = bytes.some((byte) => byte > 0x7f) ? decodeUnicode(bytes) : undefined;
  if (text !== undefined) return new TextEncoder().encode(`\ufeff${text}`);
  return legacyEncoding ? utf16Bytes(`\ufeff${decodeLegacy(bytes, legacyEncoding)}`) : bytes;
}

export function readIcon(context: Context): IconImage[] | undefined {
  const name = context.written.SetupIconFile;
  const bytes = readNamedFile(context, name, MAX_ICON_BYTES);
  if (!name || !bytes) return undefined;
  const images = parseIconFile(bytes);
  if (!images) context.problems.error("invalid-icon", name, `"${name.text}" is not an icon. Use an .ico file.`);
  return images;
}

/** One file, or a list of files and wildcards from which the engine picks the size that fits. */
export function readWizardImages(context: Context, written: Phrase | undefined): Uint8Array[] | undefined {
  if (!written?.text) return undefined;
  const { host, problems } = context;
  const names = written.text.replace(/^compiler:WizModern((?:Small)?Image\.bmp)$/i, "compiler:WizClassic$1");
  if (names !== written.text) problems.warning("obsolete", written, `This image is now called ${names}.`, names);
  const images = problems.attempt(written, () =>
    (host.stat(sourcePath(context, names)) ? [names] : splitList(names, ","))
      .map((name) => sourcePath(context, name))
      .flatMap((path) => (hasWildcard(path) ? findSources(host, path).files.map((file) => file.path) : path))
      .map((path) => readWholeFile(host, path, MAX_EMBEDDED_BYTES)),
  );
  const fault = images && imageFault(images);
  if (fault) problems.warning("unusable-image", written, `${fault} Setup would fail as it starts. Use a .bmp file.`);
  return images;
}

function imageFault(images: Uint8Array[]): string | undefined {
  const starts = images.map((image) => String.fromCharCode(...image.subarray(0, 4)));
  if (starts.length === 0) return "No file matches this.";
  if (starts.includes("\x89PNG")) return needsLaterVersion("A PNG image", PNG_IMAGES_VERSION);
  return starts.some((start) => start && !start.startsWith("BM")) ? "This image is not a bitmap." : undefined;
}
