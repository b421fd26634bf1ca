// Loading of .isl files.
import type { Place } from "../diagnostics/problems";
import { LATER_LANGUAGE_FILES } from "../engine/later-versions";
import { integer } from "../engine/value-kinds";
import { readWholeFile } from "../host/host";
import { MAX_SCRIPT_BYTES } from "../limits";
import { preprocessLanguageFile } from "../preprocess";
import { decodeLegacy, FALLBACK_ENCODING, findEncoding } from "../source/decode-text";
import { type Context, sourcePath } from "./context";
import { refuseIfLater } from "./later-feature";
import { type Sections, splitSections } from "./syntax/split-sections";

const CODE_PAGE_LINE = /^[ \t]*(?:(\w+)\.)?LanguageCodePage[ \t]*=[ \t]*"?([^\s"]+)/gim;

/** `encoding` is asked only if the file is not Unicode. */
export function loadMessageFile(
  context: Context,
  file: string,
  place: Place,
  encoding?: () => string | undefined,
): Sections | undefined {
  const { problems } = context;
  const bundled = /^compiler:Languages[\\/](.*)/i.exec(file)?.[1] ?? "";
  if (refuseIfLater(problems, place, bundled, LATER_LANGUAGE_FILES.get(bundled.toLowerCase()))) return undefined;
  const lines = preprocessLanguageFile(context, sourcePath(context, file), place, encoding);
  return lines && splitSections(lines, problems);
}

/** All files of a language have one code page: the last that they, and then the script, name for it. */
export function declaredEncoding(context: Context, language: string, files: string[]): string | undefined {
  const texts = files
    .map((file) => sourcePath(context, file))
    .filter((path) => context.host.stat(path)?.isFolder === false)
    .map((path) => decodeLegacy(readWholeFile(context.host, path, MAX_SCRIPT_BYTES), FALLBACK_ENCODING));
  const last = [...texts, ...context.sections.lines("LangOptions").map(({ text }) => text)]
    .flatMap((text) => [...text.matchAll(CODE_PAGE_LINE)])
    .findLast(([, owner = language]) => owner === language);
  return findEncoding(String(integer().parse(last?.[2] ?? "")));
}
