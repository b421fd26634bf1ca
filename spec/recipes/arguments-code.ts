import { type Code, joinCode, pascal } from "../pascal/code";
import { templateCode } from "../pascal/template-code";
import { literal, parseTemplate } from "../text/template";

// Fields hold no NUL, so it can stand for a constant while the text is cut into words.
const CONSTANT = "\0";

// A quoted stretch, a bare word after its `name=`, or a space. A quote after a backslash is a letter, but not where it
// ends a word: there people mean a folder's closing backslash.
const PIECES = /"(?<quoted>(?:\\"(?=\S)|[^"])*)"?|(?<name>[^\s"=\0]*=)?(?<bare>(?:\\"|[^\s"])+)|\s/g;

/**
 * An expression for a command line's arguments. The author's own text stays as typed, and the word or quoted stretch
 * that holds a constant is quoted when Setup runs, so no value can end its argument or start another.
 */
export function argumentsCode(source: string): Code {
  const parts = parseTemplate(source);
  const constants = parts.flatMap((part) => ("constant" in part ? `{${part.constant}}` : []));
  const marked = parts.map((part) => ("text" in part ? part.text : CONSTANT)).join("");
  const codeOf = (text: string): Code =>
    templateCode(literal(text.replaceAll('\\"', '"')).replaceAll(CONSTANT, () => constants.shift() ?? ""));

  const pieces: (Code | string)[] = [""];
  for (const { 0: whole, groups: { quoted, name = "", bare = "" } = {} } of marked.matchAll(PIECES)) {
    const isPlain = !whole.includes(CONSTANT);
    pieces.push(`${pieces.pop()}${isPlain ? whole : name}`);
    if (isPlain) continue;
    pieces.push(quoted ? pascal`SsCommand_Enclose(${codeOf(quoted)})` : pascal`SsCommand_Quote(${codeOf(bare)})`, "");
  }
  const filled = pieces.filter((piece) => piece !== "");
  return filled.length > 0 ? joinCode(filled, " + ") : pascal`''`;
}
