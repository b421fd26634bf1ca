import { type RegData, RegError, type RegNotice } from "./reg-file";

type Line = { text: string; line: number };

export type Reading = { line: number; nextLine(): Line | undefined; notices: RegNotice[] };

const ESCAPES: Record<string, string> = { "\\": "\\", '"': '"', n: "\n", r: "\r" };
const NOTHING_MORE = /^\s*(;.*)?$/s;

/** `text` starts with the opening quote. */
export function readQuoted(text: string, { line, notices }: Reading): { value: string; rest: string } {
  let value = "";
  let hasBreak = false;
  for (let index = 1; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"') {
      const message = "\\n or \\r was read as a line break. If it is part of a path, double the backslash.";
      if (hasBreak) notices.push({ line, message });
      return { value, rest: text.slice(index + 1) };
    }
    const meant = character === "\\" ? ESCAPES[text.charAt(++index)] : character;
    if (meant === undefined) {
      throw new RegError(line, `"\\${text.charAt(index)}" is not an escape. A backslash is written twice.`);
    }
    hasBreak ||= /[\r\n]/.test(meant);
    value += meant;
  }
  throw new RegError(line, "The closing quote is missing.");
}

function readBytes(first: string, reading: Reading): Uint8Array {
  const bytes: number[] = [];
  for (let current: Line = { text: first, line: reading.line }; ; ) {
    const pieces = current.text
      .replace(/;.*/s, "")
      .split(",")
      .map((piece) => piece.trim());
    const continues = pieces.at(-1) === "\\";
    if (continues || pieces.at(-1) === "") pieces.pop();
    for (const piece of pieces) {
      if (!/^[\da-f]{1,2}$/i.test(piece)) {
        const form = "Bytes are written as 01,a0,ff, and a line that goes on ends with a comma and a backslash.";
        throw new RegError(current.line, `"${piece.slice(0, 40)}" is not a byte. ${form}`);
      }
      bytes.push(Number.parseInt(piece, 16));
    }
    if (!continues) return Uint8Array.from(bytes);
    const next = reading.nextLine();
    if (!next || /^["@[]/.test(next.text)) {
      throw new RegError(current.line, "The line ends with a backslash, but no more bytes follow.");
    }
    current = next;
  }
}

function readDword(text: string, line: number): RegData {
  const digits = text.replace(/;.*/s, "").trim();
  if (!/^[\da-f]{1,8}$/i.test(digits)) {
    throw new RegError(line, `"${digits.slice(0, 40)}" is not a dword, which has one to eight hexadecimal digits.`);
  }
  const bytes = new Uint8Array(4);
  new DataView(bytes.buffer).setUint32(0, Number.parseInt(digits, 16), true);
  return { type: 4, bytes };
}

/** What follows the equals sign. A deletion has no data. */
export function readData(text: string, reading: Reading): RegData | undefined {
  if (text.startsWith("-") && NOTHING_MORE.test(text.slice(1))) return undefined;
  if (text.startsWith('"')) {
    const { value, rest } = readQuoted(text, reading);
    if (NOTHING_MORE.test(rest)) return { text: value };
    throw new RegError(reading.line, 'There is more after the closing quote. A quote inside a text is written \\".');
  }
  if (/^dword:/i.test(text)) return readDword(text.slice("dword:".length), reading.line);
  const [prefix, type = "3"] = /^hex(?:\(([\da-f]{1,8})\))?:/i.exec(text) ?? [];
  if (prefix) return { type: Number.parseInt(type, 16), bytes: readBytes(text.slice(prefix.length), reading) };
  throw new RegError(reading.line, 'The data must be a "text", or start with dword:, hex: or a type such as hex(b):.');
}
