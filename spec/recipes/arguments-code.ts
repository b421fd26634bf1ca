import { type Code, joinCode, pascal } from "../pascal/code";
import { templateCode } from "../pascal/template-code";
import { CONSTANT, markConstants } from "../text/marked-constants";

// A quoted stretch, a bare word after its `name=`, or a space. A quote after a backslash is a letter, but not where it
// ends a word: there people mean a folder's closing backslash.
const PIECES = /"(?<quoted>(?:\\"(?=\S)|[^"])*)"?|(?<name>[^\s"=\0]*=)?(?<bare>(?:\\"|[^\s"])+)|\s/g;

// For these readers a backslash escapes nothing.
const PLAIN_PIECES = /"(?<quoted>[^"]*)"?|(?<name>[^\s"=\0]*=)?(?<bare>[^\s"]+)|\s/g;

const READERS = {
  program: { pattern: PIECES, enclose: pascal`SsCommand_Enclose`, quote: pascal`SsCommand_Quote` },
  batch: { pattern: PLAIN_PIECES, enclose: pascal`SsBatch_Enclose`, quote: pascal`SsBatch_Quote` },
  msi: { pattern: PLAIN_PIECES, enclose: pascal`SsMsi_Enclose`, quote: pascal`SsMsi_Quote` },
};

/** What takes the command line apart: a usual program, cmd.exe or Windows Installer. */
export type ArgumentReader = keyof typeof READERS;

/**
 * An expression for a command line's arguments. The author's own text stays as typed, and the word or quoted stretch
 * that holds a constant is quoted when Setup runs, so no value can end its argument or start another.
 */
export function argumentsCode(source: string, reader: ArgumentReader = "program"): Code {
  const { pattern, enclose, quote } = READERS[reader];
  const { marked, toTemplate } = markConstants(source);
  const codeOf = (text: string): Code => templateCode(toTemplate(text.replaceAll('\\"', '"')));

  const pieces: (Code | string)[] = [""];
  for (const { 0: whole, groups: { quoted, name = "", bare = "" } = {} } of marked.matchAll(pattern)) {
    const isPlain = !whole.includes(CONSTANT);
    pieces.push(`${pieces.pop()}${isPlain ? whole : name}`);
    if (isPlain) continue;
    pieces.push(quoted ? pascal`${enclose}(${codeOf(quoted)})` : pascal`${quote}(${codeOf(bare)})`, "");
  }
  const filled = pieces.filter((piece) => piece !== "");
  return filled.length > 0 ? joinCode(filled, " + ") : pascal`''`;
}
