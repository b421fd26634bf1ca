/** Two-byte codes in everyday use, and about how many bits it takes to say which one of them occurs. */
type CommonRange = { first: number; last: number; lowestTrail: number; bits: number };

/** What text in a group of languages looks like, for telling code pages apart. */
export type Writing =
  /** `alphabets` holds the accented letters of each language. */
  | { script: "latin"; alphabets: string[] }
  | { script: "alphabetic"; letters: RegExp; frequent: string }
  | { script: "ideographic"; encoding: string; common: CommonRange[] };

export const WRITING = {
  western: {
    script: "latin",
    alphabets: [
      "äöüß",
      "éèêàâçîïôùûëœ",
      "áéíóúñü¿¡",
      "ãõáéíóúâêôçà",
      "àèéìòù",
      "åäöé",
      "æøåé",
      // Icelandic goes without its rare ý, whose byte is Turkish's frequent ı.
      "áéíóúþæöð",
      "àçèéíïòóúü",
    ],
  },
  centralEuropean: {
    script: "latin",
    alphabets: ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"],
  },
  turkish: { script: "latin", alphabets: ["çğıİöşü"] },
  baltic: { script: "latin", alphabets: ["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"] },
  cyrillic: { script: "alphabetic", letters: /[Ѐ-џҐґ№]/, frequent: "оеаинтсрвлкмдпуі" },
  greek: { script: "alphabetic", letters: /\p{sc=Greek}/u, frequent: "αοετινσρηπκμςάίλ" },
  hebrew: { script: "alphabetic", letters: /[א-ת]/, frequent: "יוהלארתבמשנם" },
  arabic: { script: "alphabetic", letters: /\p{scx=Arabic}/u, frequent: "اليمونرتبةعد" },
  thai: { script: "alphabetic", letters: /\p{sc=Thai}/u, frequent: "านรอกเงม่้ัยลวดิต" },
  japanese: {
    script: "ideographic",
    encoding: "shift_jis",
    common: [
      { first: 0x8140, last: 0x815b, lowestTrail: 0x40, bits: 10 },
      { first: 0x829f, last: 0x8396, lowestTrail: 0x40, bits: 8 },
      { first: 0x889f, last: 0x9872, lowestTrail: 0x40, bits: 11 },
    ],
  },
  simplifiedChinese: {
    script: "ideographic",
    encoding: "gbk",
    common: [{ first: 0xb0a1, last: 0xd7f9, lowestTrail: 0xa1, bits: 11 }],
  },
  korean: {
    script: "ideographic",
    encoding: "euc-kr",
    common: [{ first: 0xb0a1, last: 0xc8fe, lowestTrail: 0xa1, bits: 10.3 }],
  },
  traditionalChinese: {
    script: "ideographic",
    encoding: "big5",
    common: [{ first: 0xa440, last: 0xc67e, lowestTrail: 0x40, bits: 11.3 }],
  },
} satisfies Record<string, Writing>;
