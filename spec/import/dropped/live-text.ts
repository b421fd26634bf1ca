import { tagOf } from "../script-line";

/** Each is as long as the text, with spaces for what is not its own, so that offsets hold. */
export type LiveText = { sections: string; code: string };

/** Strings too, but for the name of a DLL's function. */
const NOT_CODE = /\bexternal\s+'[^'\n]*'|'[^'\n]*'|\/\/.*|\{[^}]*\}|\(\*[\s\S]*?\*\)/gi;

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** Parts a text into what the sections and the Pascal compiler read. Branches for ANSI Inno Setup are in neither. */
export function liveText(text: string, startsIn: string): LiveText {
  /** For each open block, whether its branch is the one for ANSI. Undefined if it tests something else. */
  const blocks: (boolean | undefined)[] = [];
  const [sections, code]: [string[], string[]] = [[], []];
  let section = startsIn;
  for (const line of text.split("\n")) {
    const [, directive = "", rest = ""] = /^\s*#\s*(\w+)\s*(.*)/.exec(line.toLowerCase()) ?? [];
    if (directive.startsWith("if")) blocks.push(/^unicode\b/.test(rest) ? directive === "ifndef" : undefined);
    else if (directive === "endif") blocks.pop();
    else if (directive === "else" && blocks.at(-1) !== undefined) blocks.push(!blocks.pop());
    section = tagOf(line) ?? section;
    const isLive = directive === "" && !blocks.includes(true);
    sections.push(isLive && section !== "Code" && !/^\s*(;|\/\/)/.test(line) ? line : blank(line));
    code.push(isLive && section === "Code" ? line : blank(line));
  }
  return {
    sections: sections.join("\n"),
    code: code.join("\n").replace(NOT_CODE, (found) => (/^external/i.test(found) ? found : blank(found))),
  };
}
