import iconv from "iconv-lite";
import { readingCosts } from "@/compiler/source/reading-cost";
import { CODE_PAGES, type CodePage } from "./code-pages";

const LANGUAGE_HINT_BITS = 8;
/** People everywhere run English browsers, so that language says little. */
const ENGLISH_HINT_BITS = 1;
const MAX_SAMPLES = 500;

/** The code page in which the names, taken together, read most like words. */
export function guessCodePage(names: Buffer[], language: string): CodePage {
  // A folder's name counts once, however many files it holds. No code page uses "/" within a character.
  const parts = new Set(names.flatMap((name) => name.toString("latin1").split("/")));
  const samples = [...parts]
    .filter((part) => /[\x80-\xff]/.test(part))
    .slice(0, MAX_SAMPLES)
    .map((part) => Buffer.from(part.slice(0, 255), "latin1"));
  const costOf = readingCosts(Buffer.concat(samples));
  const tag = language.toLowerCase();
  const scored = CODE_PAGES.filter((page) => !page.needsHint || page.languages.test(tag)).map((page) => {
    const hint = page.languages.test(tag) ? (tag.startsWith("en") ? ENGLISH_HINT_BITS : LANGUAGE_HINT_BITS) : 0;
    const texts = samples.map((sample) => decodeCodePage(sample, page));
    return { page, cost: costOf(texts.join("/"), page.writing) - hint };
  });
  return scored.reduce((best, next) => (next.cost < best.cost ? next : best)).page;
}

export function decodeCodePage(bytes: Buffer, page: CodePage): string {
  return iconv.decode(bytes, `cp${page.number}`);
}
