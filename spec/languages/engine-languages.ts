export type EngineLanguage = {
  /** What the script and the /LANG switch call it. */
  name: string;
  englishName: string;
  nativeName: string;
  /** For the `lang` attribute of a web page. */
  tag: string;
  rightToLeft: boolean;
  messagesFile: string;
};

function language(englishName: string, nativeName: string, tag: string): EngineLanguage {
  const file = englishName.replace(" ", "");
  const messagesFile = tag === "en" ? "compiler:Default.isl" : `compiler:Languages\\${file}.isl`;
  return { name: file.toLowerCase(), englishName, nativeName, tag, rightToLeft: /^(ar|he)$/.test(tag), messagesFile };
}

export const ENGLISH = language("English", "English", "en");

/** The languages that come with the engine. */
export const ENGINE_LANGUAGES: readonly EngineLanguage[] = [
  ENGLISH,
  language("Arabic", "العربية", "ar"),
  language("Armenian", "Հայերեն", "hy"),
  language("Brazilian Portuguese", "Português Brasileiro", "pt-BR"),
  language("Bulgarian", "Български", "bg"),
  language("Catalan", "Català", "ca"),
  language("Corsican", "Corsu", "co"),
  language("Czech", "Čeština", "cs"),
  language("Danish", "Dansk", "da"),
  language("Dutch", "Nederlands", "nl"),
  language("Finnish", "Suomi", "fi"),
  language("French", "Français", "fr"),
  language("German", "Deutsch", "de"),
  language("Hebrew", "עברית", "he"),
  language("Hungarian", "Magyar", "hu"),
  language("Icelandic", "Íslenska", "is"),
  language("Italian", "Italiano", "it"),
  language("Japanese", "日本語", "ja"),
  language("Korean", "한국어", "ko"),
  language("Norwegian", "Norsk", "no"),
  language("Polish", "Polski", "pl"),
  language("Portuguese", "Português (Portugal)", "pt-PT"),
  language("Russian", "Русский", "ru"),
  language("Slovak", "Slovenčina", "sk"),
  language("Slovenian", "Slovenski", "sl"),
  language("Spanish", "Español", "es"),
  language("Swedish", "Svenska", "sv"),
  language("Tamil", "தமிழ்", "ta"),
  language("Turkish", "Türkçe", "tr"),
  language("Ukrainian", "Українська", "uk"),
];

export function findLanguage(name: string): EngineLanguage | undefined {
  return ENGINE_LANGUAGES.find((candidate) => candidate.name === name);
}
