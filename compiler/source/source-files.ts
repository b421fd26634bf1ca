import type { Place, Problems } from "../diagnostics/problems";
import { type CompilerHost, readWholeFile } from "../host/host";
import { MAX_SCRIPT_BYTES } from "../limits";
import { decodeLegacy, decodeUnicode, FALLBACK_ENCODING } from "./decode-text";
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
    const text = decodeUnicode(bytes) ?? this.decodeOther(path, bytes, declaredEncoding);
    this.texts.set(path, text);
    const start = text.indexOf("\0");
    if (start < 0) return splitLines(path, text);
    const message = "This file holds a null character, so it is not text. Save it as UTF-8.";
    this.problems.error("null-character", { file: path, start, end: start + 1 }, message);
    return undefined;
  }

  private decodeOther(
    file: string,
    bytes: Uint8Array,
    declaredEncoding?: (text: string) => string | undefined,
  ): string {
    const guess = decodeLegacy(bytes, FALLBACK_ENCODING);
    const encoding = declaredEncoding?.(guess) ?? this.encoding;
    if (encoding) return decodeLegacy(bytes, encoding);
    const start = bytes.findIndex((byte) => byte > 0x7f);
    const message = `This file is not Unicode and was read as ${FALLBACK_ENCODING}. Save it as UTF-8.`;
    this.problems.warning("legacy-encoding", { file, start, end: start + 1 }, message);
    return guess;
  }
}
