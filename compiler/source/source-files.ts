import type { Place, Problems } from "../diagnostics/problems";
import { type CompilerHost, readWholeFile } from "../host/host";
import { MAX_SCRIPT_BYTES } from "../limits";
import { decodeAnsi } from "./ansi";
import { decodeLegacy, decodeUnicode, FALLBACK_ENCODING } from "./decode-text";
import { detectEncoding } from "./detect-encoding";
import { type SourceLine, splitLines } from "./source-line";

/** Reads scripts and message files, and keeps their text for the positions of problems. */
export class SourceFiles {
  readonly texts = new Map<string, string>();

  constructor(
    private readonly host: CompilerHost,
    private readonly problems: Problems,
    private readonly encoding?: string,
  ) {}

  /** `declaredEncoding` finds the encoding that a file which is not Unicode names for itself. */
  load(
    path: string,
    wantedAt: Place,
    declaredEncoding?: (text: string) => string | undefined,
  ): SourceLine[] | undefined {
    const bytes = this.problems.attempt(wantedAt, () => readWholeFile(this.host, path, MAX_SCRIPT_BYTES));
    if (!bytes) return undefined;
    // A program or an archive has no code page worth a guess.
    const text =
      decodeUnicode(bytes) ?? (bytes.includes(0) ? decodeAnsi(bytes) : this.decodeOther(path, bytes, declaredEncoding));
    this.texts.set(path, text);
    this.checkIntact(path, text);
    const start = text.indexOf("\0");
    if (start < 0) return splitLines(path, text);
    const message = "This file holds a null character, so it is not text. If it is a script, save it as UTF-8.";
    this.problems.error("null-character", { file: path, start, end: start + 1 }, message);
    return undefined;
  }

  private decodeOther(
    file: string,
    bytes: Uint8Array,
    declaredEncoding?: (text: string) => string | undefined,
  ): string {
    const named = declaredEncoding?.(decodeLegacy(bytes, FALLBACK_ENCODING)) ?? this.encoding;
    if (named) return decodeLegacy(bytes, named);
    const encoding = detectEncoding(bytes);
    const text = decodeLegacy(bytes, encoding);
    const { 0: word = "", index: start = 0 } = /[^\0-\x7f][\p{L}]{0,20}/u.exec(text) ?? {};
    const reading = `This file is not Unicode and was read as ${encoding}, which gives "${word}" here.`;
    const advice = "Save it as UTF-8, or name its code page with --encoding.";
    this.problems.warning("legacy-encoding", { file, start, end: start + word.length }, `${reading} ${advice}`);
    return text;
  }

  /** A file with a mark counts as Unicode even where its bytes are not, as when text was appended in a code page. */
  private checkIntact(file: string, text: string): void {
    const start = text.indexOf("\ufffd");
    if (start < 0) return;
    const message = "A character was lost here when the file was saved, and shows as \ufffd. Type it again.";
    this.problems.warning("damaged-text", { file, start, end: start + 1 }, message);
  }
}
