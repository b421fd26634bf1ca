import { utf16Bytes } from "../../engine/codec";
import { TEMPORARY_FOLDER } from "../../host/scratch-host";
import { decodeAnsi, encodeAnsi } from "../../source/ansi";
import { toText } from "../expression/values";
import { Failure } from "../failure";
import type { Session } from "../session";
import { builtin, procedure } from "./builtin";
import { trim } from "./text";

const MAX_VALUE_LENGTH = 2047;

type IniFile = { path: string; lines: string[]; isUtf16: boolean };

/** Windows keeps an INI file that is named without a folder in its own folder, and never beside the script. */
function openIni({ files, report, budget }: Session, name: string): IniFile {
  const isBare = !/[\\/:]/.test(name);
  if (isBare) {
    const advice = `For the file beside the script, write SourcePath + "${name}".`;
    report.warning("ini-without-folder", `Without a folder, this names a file in the Windows folder. ${advice}`);
  }
  const path = files.resolve(name, isBare ? TEMPORARY_FOLDER : files.folder);
  const bytes = files.readIfPresent(path) ?? new Uint8Array();
  budget.spend(bytes.length / 4);
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  const text = isUtf16 ? new TextDecoder("utf-16le").decode(bytes) : decodeAnsi(bytes);
  return { path, isUtf16, lines: text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r\n?|\n/) };
}

/** The line of a key, if it has one, and the last line of its section that is not empty. */
function findKey({ lines }: IniFile, section: string, key: string): { line?: number; sectionEnd?: number } {
  const same = (a: string, b: string): boolean => a === trim(b).toLowerCase();
  const [wantedSection, wantedKey] = [trim(section).toLowerCase(), trim(key).toLowerCase()];
  let sectionEnd: number | undefined;
  for (const [line, written] of lines.entries()) {
    const text = trim(written);
    if (text.startsWith("[")) {
      if (sectionEnd !== undefined) break;
      if (same(wantedSection, text.slice(1).split("]", 1)[0] ?? "")) sectionEnd = line;
    } else if (sectionEnd !== undefined && text !== "") {
      const equals = text.indexOf("=");
      if (equals > 0 && !text.startsWith(";") && same(wantedKey, text.slice(0, equals))) return { line };
      sectionEnd = line;
    }
  }
  return { sectionEnd };
}

export const INI_FUNCTIONS = {
  ReadIni: builtin(["str", "str", "str", "str?"], (session, [name, section, key, fallback = ""]) => {
    const file = openIni(session, name);
    const text = file.lines[findKey(file, section, key).line ?? -1];
    if (text === undefined) return fallback;
    return trim(text.slice(text.indexOf("=") + 1))
      .replace(/^(["'])(.*)\1$/, "$2")
      .slice(0, MAX_VALUE_LENGTH);
  }),
  WriteIni: procedure(["str", "str", "str", "any"], (session, [name, section, key, value]) => {
    const file = openIni(session, name);
    const { line, sectionEnd } = findKey(file, section, key);
    const entry = `${key}=${toText(typeof value === "bigint" ? BigInt.asIntN(32, value) : value)}`;
    if (line !== undefined) file.lines[line] = entry;
    else if (sectionEnd !== undefined) file.lines.splice(sectionEnd + 1, 0, entry);
    else file.lines.push(`[${section}]`, entry);
    const text = `${file.lines.join("\r\n")}\r\n`;
    if (!session.files.write(file.path, file.isUtf16 ? utf16Bytes(`\uFEFF${text}`) : encodeAnsi(text)))
      throw new Failure("unwritable-file", `"${name}" cannot be written. Does its folder exist?`);
  }),
};
