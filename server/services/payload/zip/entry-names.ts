import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import type { Entry } from "yauzl";
import { decodeCodePage, guessCodePage } from "./guess-code-page";

const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;

export type NameDecoder = { nameOf(entry: Entry): string; notices: string[] };

/** Names come out with forward slashes; a folder's ends in one. `language` is a tag such as "pt-BR". */
export function createNameDecoder(entries: Entry[], language: string): NameDecoder {
  const undeclared = entries.filter((entry) => declaredName(entry) === undefined).map((entry) => entry.fileNameRaw);
  // macOS writes UTF-8 without saying so. Text in a code page is hardly ever valid UTF-8 by chance.
  const page = undeclared.every((name) => isUtf8(name)) ? undefined : guessCodePage(undeclared, language);
  const decode = (name: Buffer): string => (page ? decodeCodePage(name, page) : name.toString());
  const example = undeclared.find((name) => !isUtf8(name));
  const notices: string[] = [];
  if (page && example) {
    notices.push(
      `The zip does not say how its names are encoded. They were read as code page ${page.number} (${page.label}), ` +
        `which gives "${decode(example)}". If that is wrong, unpack the zip and drop the folder.`,
    );
  }
  // Backslashes go only after decoding, as their byte also occurs within Japanese and Chinese characters.
  return { nameOf: (entry) => (declaredName(entry) ?? decode(entry.fileNameRaw)).replaceAll("\\", "/"), notices };
}

function declaredName({ extraFields, fileNameRaw, generalPurposeBitFlag }: Entry): string | undefined {
  const field = extraFields.find(({ id }) => id === UNICODE_PATH_FIELD)?.data;
  // The checksum tells whether the entry was renamed by a tool that left this field as it was.
  if (field && field.length > 5 && field[0] === 1 && field.readUInt32LE(1) === crc32(fileNameRaw)) {
    return field.toString("utf8", 5);
  }
  return generalPurposeBitFlag & UTF8_FLAG && isUtf8(fileNameRaw) ? fileNameRaw.toString() : undefined;
}
