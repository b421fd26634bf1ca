import { WRITING, type Writing } from "@/compiler/source/writing-systems";

/** A way in which names may be written: a code page, with the text that its users write. */
export type CodePage = {
  number: number;
  label: string;
  /** Matches the language tags whose Windows uses this code page. */
  languages: RegExp;
  /** Too easily mistaken for the others to be tried without the browser's language pointing to it. */
  needsHint?: true;
  writing: Writing;
};

/** The OEM code pages, in which Windows Explorer writes names. Earlier rows win ties. */
export const CODE_PAGES: CodePage[] = [
  {
    number: 850,
    label: "Western European",
    languages: /^(de|fr|es|it|pt|nl|da|sv|nb|nn|no|fi|is|ca|eu|gl|id|en-(gb|ie|au|nz|ca))\b/,
    writing: WRITING.western,
  },
  { number: 437, label: "United States", languages: /^en(-us)?$/, writing: WRITING.western },
  {
    number: 852,
    label: "Central European",
    languages: /^(pl|cs|sk|hu|sl|hr|ro|sq|bs|sr-latn)\b/,
    writing: WRITING.centralEuropean,
  },
  { number: 857, label: "Turkish", languages: /^(tr|az)\b/, writing: WRITING.turkish },
  { number: 775, label: "Baltic", languages: /^(lt|lv|et)\b/, writing: WRITING.baltic, needsHint: true },
  { number: 866, label: "Cyrillic", languages: /^(ru|uk|be|bg|kk|ky|mk)\b/, writing: WRITING.cyrillic },
  { number: 855, label: "Serbian", languages: /^sr(?!-latn)\b/, writing: WRITING.cyrillic, needsHint: true },
  { number: 737, label: "Greek", languages: /^el\b/, writing: WRITING.greek, needsHint: true },
  { number: 862, label: "Hebrew", languages: /^he\b/, writing: WRITING.hebrew, needsHint: true },
  { number: 720, label: "Arabic", languages: /^(ar|fa|ur)\b/, writing: WRITING.arabic, needsHint: true },
  { number: 874, label: "Thai", languages: /^th\b/, writing: WRITING.thai, needsHint: true },
  { number: 932, label: "Japanese", languages: /^ja\b/, writing: WRITING.japanese },
  { number: 936, label: "Simplified Chinese", languages: /^zh(-(cn|sg|hans)\b|$)/, writing: WRITING.simplifiedChinese },
  { number: 949, label: "Korean", languages: /^ko\b/, writing: WRITING.korean },
  {
    number: 950,
    label: "Traditional Chinese",
    languages: /^zh-(tw|hk|mo|hant)\b/,
    writing: WRITING.traditionalChinese,
  },
];
