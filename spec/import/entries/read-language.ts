import { assetFile } from "../../emit/asset-file";
import { ENGLISH, findLanguage } from "../../languages/engine-languages";
import { DOCUMENT_PAGES, DOCUMENT_PARAMETERS } from "../../languages/language-entry";
import { membersOf } from "../../written/entry-tables";
import type { Reader } from "./written-line";

/** The engine's languages that a line may stand for, the likeliest first. */
function likelyLanguages(scriptName: string, messagesFile: string): string[] {
  const stems = membersOf(messagesFile.toLowerCase(), ",").map((file) => file.replace(/^.*[\\/:]|\.islu?$/g, ""));
  // Translations are often laid over Default.isl, and are no English for that.
  const isEnglish = stems.includes("default") && (stems.length === 1 || /^en/i.test(scriptName));
  const names = [...stems.toReversed(), ...(isEnglish ? [ENGLISH.name] : []), scriptName.toLowerCase()];
  return names.filter((name) => findLanguage(name));
}

export const readLanguage: Reader = (line, { spec, takeAsset }) => {
  const [scriptName, messagesFile] = [line.filled("Name"), line.text("MessagesFile")];
  const isFree = (name: string): boolean => spec.languages.every((other) => other.name !== name);
  const name = [...likelyLanguages(scriptName, line.filled("MessagesFile")), scriptName].find(isFree);
  if (!name) return undefined;
  const documents = DOCUMENT_PAGES.flatMap((page) => {
    const file = line.parameters.get(DOCUMENT_PARAMETERS[page])?.file;
    return file ? assetFile(takeAsset(file), { format: "original" }, page) : [];
  });
  return {
    list: "languages",
    values: {
      name,
      scriptName: scriptName === name ? "" : scriptName,
      messagesFile: messagesFile === findLanguage(name)?.messagesFile ? "" : messagesFile,
      ...Object.fromEntries(documents.map(({ field, asset }) => [field, asset])),
      keptAssets: documents.map(({ asset }) => asset).join("\n"),
    },
    paths: Object.fromEntries(documents.map(({ field, path }) => [DOCUMENT_PARAMETERS[field], path])),
  };
};
