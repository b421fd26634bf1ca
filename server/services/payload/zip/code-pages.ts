/** A way in which names may be written: a code page, with the text that its users write. */
export type CodePage = {
  number: number;
  label: string;
  /** Matches the language tags whose Windows uses this code page. */
  languages: RegExp;
  /** Too easily mistaken for the others to be tried without the browser's language pointing to it. */
  needsHint?: true;
} & (
  | { script: "latin" /** The accented letters of each language. */; alphabets: string[] }
  | { script: "alphabetic"; letters: RegExp }
  | { script: "ideographic"; detectedAs: string; common: CommonRange[] }
);

/** Two-byte codes in everyday use, and about how many bits it takes to say which one of them occurs. */
type CommonRange = { first: number; last: number; lowestTrail: number; bits: number };

const WESTERN = ["äöüß", "éèêàâçîïôùûë", "áéíóúñü", "ãõáéíóúâêôçà", "àèéìòù", "åäöé", "æøåé", "áéíóúýþæöð"];

/** The OEM code pages, in which Windows Explorer writes names. Earlier rows win ties. */
export const CODE_PAGES: CodePage[] = [
  {
    number: 850,
    label: "Western European",
    languages: /^(de|fr|es|it|pt|nl|da|sv|nb|nn|no|fi|is|ca|eu|gl|id|en-(gb|ie|au|nz|ca))\b/,
    script: "latin",
    alphabets: WESTERN,
  },
  { number: 437, label: "United States", languages: /^en(-us)?$/, script: "latin", alphabets: WESTERN },
  {
    number: 852,
    label: "Central European",
    languages: /^(pl|cs|sk|hu|sl|hr|ro|sq|bs|sr-latn)\b/,
    script: "latin",
    alphabets: ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"],
  },
  { number: 857, label: "Turkish", languages: /^(tr|az)\b/, script: "latin", alphabets: ["çğıİöşü"] },
  {
    number: 775,
    label: "Baltic",
    languages: /^(lt|lv|et)\b/,
    needsHint: true,
    script: "latin",
    alphabets: ["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"],
  },
  { number: 866, label: "Cyrillic", languages: /^(ru|uk|be|bg|kk|ky|mk)\b/, script: "alphabetic", letters: /[Ѐ-џ№]/ },
  {
    number: 855,
    label: "Serbian",
    languages: /^sr(?!-latn)\b/,
    needsHint: true,
    script: "alphabetic",
    letters: /[Ѐ-џ]/,
  },
  { number: 737, label: "Greek", languages: /^el\b/, needsHint: true, script: "alphabetic", letters: /\p{sc=Greek}/u },
  { number: 862, label: "Hebrew", languages: /^he\b/, needsHint: true, script: "alphabetic", letters: /\p{sc=Hebr}/u },
  {
    number: 720,
    label: "Arabic",
    languages: /^(ar|fa|ur)\b/,
    needsHint: true,
    script: "alphabetic",
    letters: /\p{scx=Arabic}/u,
  },
  { number: 874, label: "Thai", languages: /^th\b/, needsHint: true, script: "alphabetic", letters: /\p{sc=Thai}/u },
  {
    number: 932,
    label: "Japanese",
    languages: /^ja\b/,
    script: "ideographic",
    detectedAs: "Shift_JIS",
    common: [
      { first: 0x8140, last: 0x815b, lowestTrail: 0x40, bits: 10 },
      { first: 0x829f, last: 0x8396, lowestTrail: 0x40, bits: 8 },
      { first: 0x889f, last: 0x9872, lowestTrail: 0x40, bits: 11 },
    ],
  },
  {
    number: 936,
    label: "Simplified Chinese",
    languages: /^zh(-(cn|sg|hans)\b|$)/,
    script: "ideographic",
    detectedAs: "GB18030",
    common: [{ first: 0xb0a1, last: 0xd7f9, lowestTrail: 0xa1, bits: 11 }],
  },
  {
    number: 949,
    label: "Korean",
    languages: /^ko\b/,
    script: "ideographic",
    detectedAs: "EUC-KR",
    common: [{ first: 0xb0a1, last: 0xc8fe, lowestTrail: 0xa1, bits: 10.3 }],
  },
  {
    number: 950,
    label: "Traditional Chinese",
    languages: /^zh-(tw|hk|mo|hant)\b/,
    script: "ideographic",
    detectedAs: "Big5",
    common: [{ first: 0xa440, last: 0xc67e, lowestTrail: 0x40, bits: 11.3 }],
  },
];
