import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { NtExecutable, NtExecutableResource } from "resedit";
import { OFFSET_TABLE_RESOURCE } from "@/compiler/engine/header";
import type { decodeSetupData } from "@/compiler/link/setup-data";
import { inspectInstaller } from "@/server/build/inspect-installer";

/** What two right compilers must agree on, in named parts. */
export type Content = Record<string, unknown>;

const ICON_TYPE = 3;
const ICON_GROUP_TYPE = 14;
const FIRST_OWN_ICON = 100;

export function tableContent({ header, tables, images }: ReturnType<typeof decodeSetupData>): Content {
  // Salts are random, and several compression methods are served by LZMA2.
  const { bytecode, salt: _salt, nonce: _nonce, passwordTest: _test, compression: _method, ...rest } = header;
  return { bytecode, header: rest, ...tables, images };
}

/** Under Wine the official compiler leaves replaced icon images behind, so only those that a group uses count. */
function resourcesOf(program: Uint8Array): Content {
  const executable = NtExecutable.from(program);
  const all = NtExecutableResource.from(executable).entries;
  const hasOwnIcon = all.some(({ type, id }) => type === ICON_TYPE && id === FIRST_OWN_ICON);
  const entries = all.filter(({ id }) => !(hasOwnIcon && id === "Z_UNINSTALLICON"));
  const usedIcons = entries
    .filter(({ type }) => type === ICON_GROUP_TYPE)
    .map(({ bin }) => Buffer.from(bin))
    .flatMap((group) =>
      Array.from({ length: group.readUInt16LE(4) }, (_, index) => group.readUInt16LE(18 + index * 14)),
    );
  const compared = entries
    .filter(({ type, id }) => (type === ICON_TYPE ? usedIcons.includes(Number(id)) : id !== OFFSET_TABLE_RESOURCE))
    .map(({ type, id, lang, bin }): [string, Uint8Array] => [`${type}/${id}/${lang}`, new Uint8Array(bin)])
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    dllCharacteristics: executable.newHeader.optionalHeader.dllCharacteristics,
    ...Object.fromEntries(compared),
  };
}

export async function installerContent(file: string, link: boolean | undefined, password?: string): Promise<Content> {
  const installer = await inspectInstaller(file, password);
  if (!link) return tableContent(installer);
  // Chunks come out in other sizes, so only which files share one is compared.
  const chunks = [...new Set(installer.locations.map(({ chunkOffset }) => chunkOffset))];
  return {
    ...tableContent(installer),
    locations: installer.locations.map((at) => ({ ...at, chunkOffset: chunks.indexOf(at.chunkOffset), chunkSize: 0 })),
    binFiles: readdirSync(path.dirname(file))
      .flatMap((name) => /-\w+\.bin$/.exec(name)?.[0] ?? [])
      .sort(),
    ...(password && { verifiedFiles: installer.verifiedFiles }),
    loaderResources: resourcesOf(readFileSync(file)),
    engineResources: resourcesOf(installer.engine),
  };
}

function shortHash(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex").slice(0, 10);
}

export function toText(part: unknown): string {
  function replace(this: Record<string, unknown>, key: string, value: unknown): unknown {
    const original = this[key];
    if (original instanceof Uint8Array) return original.length ? `${original.length} bytes ${shortHash(original)}` : [];
    return typeof value === "bigint" ? value.toString() : value;
  }
  return JSON.stringify(part, replace, 1);
}

/** One short hash for each part that is not empty. */
export function digest(content: Content): Record<string, string> {
  const parts = Object.entries(content).map(([name, part]) => [name, toText(part)] as const);
  return Object.fromEntries(parts.filter(([, text]) => text !== "[]").map(([name, text]) => [name, shortHash(text)]));
}
