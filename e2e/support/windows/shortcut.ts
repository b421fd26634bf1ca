import { existsSync, readdirSync, readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { toHostPath } from "./paths";
import type { Prefix } from "./prefix";

/** Parts that a shortcut lacks are empty. */
export type Shortcut = { target: string; arguments: string; workingDir: string; comment: string; iconFile: string };

// The layout is that of [MS-SHLLINK]: a header, an item list, link information, then counted strings.
const HEADER_SIZE = 0x4c;
const FLAGS_OFFSET = 0x14;
const BASE_PATH_POINTER = 0x10;
const HAS = { items: 0x1, linkInfo: 0x2, name: 0x4, relativePath: 0x8, workingDir: 0x10, arguments: 0x20, icon: 0x40 };
const ITEM = { kindMask: 0x70, drive: 0x20, file: 0x30, unicodeName: 0x04, nameOffset: 14, longNameOffset: 20 };

export function readShortcut(prefix: Prefix, file: string): Shortcut {
  const bytes = readFileSync(toHostPath(prefix, file));
  if (bytes.length < HEADER_SIZE || bytes.readUInt32LE() !== HEADER_SIZE) throw new Error(`${file} is not a shortcut.`);
  const flags = bytes.readUInt32LE(FLAGS_OFFSET);
  let offset = HEADER_SIZE;
  const take = (size: number): Buffer => {
    offset += size;
    return bytes.subarray(offset - size, offset);
  };
  const takeString = (flag: number): string =>
    flags & flag ? textAt(take(take(2).readUInt16LE() * 2), 0, "utf16le") : "";

  const itemPath = flags & HAS.items ? pathOfItems(take(take(2).readUInt16LE())) : undefined;
  const linkInfo = flags & HAS.linkInfo ? take(bytes.readUInt32LE(offset)) : undefined;
  const comment = takeString(HAS.name);
  takeString(HAS.relativePath);
  return {
    target: itemPath ?? (linkInfo ? pathOfLinkInfo(prefix, linkInfo) : ""),
    comment,
    workingDir: takeString(HAS.workingDir),
    arguments: takeString(HAS.arguments),
    iconFile: takeString(HAS.icon),
  };
}

/** The path that the items spell, if they lead through a drive. */
function pathOfItems(list: Buffer): string | undefined {
  const parts: string[] = [];
  for (let offset = 0; list.readUInt16LE(offset) > 0; offset += list.readUInt16LE(offset)) {
    const item = list.subarray(offset, offset + list.readUInt16LE(offset));
    const kind = item.readUInt8(2) & ITEM.kindMask;
    if (kind === ITEM.drive) parts.push(item.toString("latin1", 3, 5));
    if (kind === ITEM.file && parts.length > 0) parts.push(nameOfItem(item));
  }
  return parts.length > 0 ? parts.join("\\") : undefined;
}

function nameOfItem(item: Buffer): string {
  if (item.readUInt8(2) & ITEM.unicodeName) return textAt(item, ITEM.nameOffset, "utf16le");
  // The item's last word locates the extension that holds the Unicode name.
  return textAt(item, item.readUInt16LE(item.length - 2) + ITEM.longNameOffset, "utf16le");
}

/**
 * Wine sometimes writes no items, and this path only in Windows-1252, with `?` for every other character.
 * Such a name is completed from the disk if exactly one there fits it.
 */
function pathOfLinkInfo(prefix: Prefix, linkInfo: Buffer): string {
  const legacyPath = textAt(linkInfo, linkInfo.readUInt32LE(BASE_PATH_POINTER), "latin1");
  return legacyPath.split("\\").reduce((parent, name) => {
    const folder = toHostPath(prefix, `${parent}\\`);
    const fits = (entry: string): boolean => iconv.encode(entry, "windows-1252").toString("latin1") === name;
    const matches = existsSync(folder) ? readdirSync(folder).filter(fits) : [];
    return `${parent}\\${matches.length === 1 ? matches[0] : name}`;
  });
}

function textAt(bytes: Buffer, offset: number, encoding: BufferEncoding): string {
  return bytes.toString(encoding, offset).split("\0")[0] ?? "";
}
