import { type Finding, warning } from "../../kinds/kind";
import { ENGINE_LANGUAGES, ENGLISH } from "../../languages/engine-languages";

const BUNDLED = /compiler:\\?Languages[\\/](?:[^,]*[\\/])?([^,\\/]+)/gi;

/** Earlier versions came with other translations, and authors copy their own into the compiler's folder. */
export function* droppedLanguages(messagesFile: string): Generator<Finding<{ messagesFile: string }>> {
  for (const [path, name = ""] of messagesFile.matchAll(BUNDLED)) {
    const known = ENGINE_LANGUAGES.find((each) => each.messagesFile.toLowerCase().endsWith(`\\${name.toLowerCase()}`));
    const isSpelledOtherwise =
      known && path.replace(/:\\/, ":").replaceAll("/", "\\").length !== known.messagesFile.length;
    if (known && !isSpelledOtherwise) continue;
    const fix = {
      title: known ? `Use ${known.messagesFile}` : "Show English for now",
      values: { messagesFile: messagesFile.replace(path, (known ?? ENGLISH).messagesFile) },
    };
    const message = `Inno Setup 6.4 does not come with ${path}. Add ${name} to your files and name it here.`;
    yield warning("messagesFile", "dropped-feature", message, fix);
  }
}
