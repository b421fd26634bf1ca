import { viewOf } from "../engine/codec";
import type { CompilerHost } from "./host";
import { openProgram, unlessDamaged } from "./program-image";

/** A node of a version resource: the root holds the numbers, and its descendants the texts. */
export type VersionNode = { key: string; value: Uint8Array; children: VersionNode[] };

const MAX_DEPTH = 3;

const aligned = (offset: number): number => (offset + 3) & ~3;

/** Reads only the few pieces of a program that lead to its version. Undefined if it has none or is damaged. */
export function readVersionResource(host: CompilerHost, path: string): VersionNode | undefined {
  if (host.stat(path)?.isFolder !== false) return undefined;
  const bytes = openProgram((offset, length) => host.read(path, offset, length))?.versionResource();
  return bytes && unlessDamaged(() => parseNode(bytes, 0));
}

function parseNode(bytes: Uint8Array, depth: number): VersionNode {
  const view = viewOf(bytes);
  const end = Math.min(view.getUint16(0, true), bytes.length);
  const key = textOf(bytes.subarray(6, end));
  const valueAt = aligned(6 + key.length * 2 + 2);
  // Tools disagree on the unit of a text's length, so a text is taken to fill its node.
  if (depth === MAX_DEPTH) return { key, value: bytes.subarray(valueAt, end), children: [] };
  const valueEnd = valueAt + view.getUint16(2, true);
  const children: VersionNode[] = [];
  for (let at = aligned(valueEnd); at + 6 <= end && view.getUint16(at, true) >= 6; ) {
    const length = view.getUint16(at, true);
    children.push(parseNode(bytes.subarray(at, Math.min(at + length, end)), depth + 1));
    at = aligned(at + length);
  }
  return { key, value: bytes.subarray(valueAt, valueEnd), children };
}

const UTF_16 = new TextDecoder("utf-16le");

export function textOf(bytes: Uint8Array): string {
  return UTF_16.decode(bytes).split("\0", 1)[0] ?? "";
}

export function childOf(node: VersionNode | undefined, key: string): VersionNode | undefined {
  const wanted = key.toLowerCase();
  return node?.children.find((child) => child.key.toLowerCase() === wanted);
}

/** The 16-bit numbers in a node's value. */
export function wordsIn(node: VersionNode | undefined): number[] {
  const view = viewOf(node?.value ?? new Uint8Array());
  return Array.from({ length: view.byteLength >> 1 }, (_, index) => view.getUint16(index * 2, true));
}
