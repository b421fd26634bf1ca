import type { Manifest, PayloadFile } from "../payload";
import { arrangeTree } from "../payload-paths";
import type { Spec } from "../schema";
import { windowsNameKey } from "../windows-names";

function isWithin(path: string, place: string): boolean {
  return `${windowsNameKey(path)}/`.startsWith(`${windowsNameKey(place)}/`);
}

/**
 * A template's files should outlast the author's first release. If it brings a whole program, that is a stand-in, and
 * only what a rule names lasts.
 */
export function markLasting({ product, files: rules }: Spec, files: readonly PayloadFile[]): PayloadFile[] {
  const hasProgram = files.some(({ path }) => path === product.mainProgram);
  const isNamed = (path: string): boolean =>
    path !== product.mainProgram && rules.some(({ source }) => isWithin(path, source));
  return files.map(({ lasting: _earlier, ...file }) =>
    !hasProgram || isNamed(file.path) ? { ...file, lasting: true } : file,
  );
}

/** A release, with the lasting files of the one before that it has no file or folder in place of. */
export function withLasting(release: Manifest, previous: Manifest | undefined): { manifest: Manifest; kept: number } {
  const lasting = previous?.files.filter((file) => file.lasting) ?? [];
  if (lasting.length === 0) return { manifest: release, kept: 0 };
  const files = new Set(release.files.map(({ path }) => windowsNameKey(path)));
  const folders = new Set(
    [...files, ...release.emptyFolders.map((path) => `${windowsNameKey(path)}/`)].flatMap(foldersOf),
  );
  const kept = lasting.filter(({ path }) => {
    const key = windowsNameKey(path);
    return !files.has(key) && !folders.has(key) && !foldersOf(key).some((folder) => files.has(folder));
  });
  const { faults, ...tree } = arrangeTree(
    { files: [...release.files, ...kept], folders: release.emptyFolders },
    { keepWrapper: true },
  );
  if (faults.length > 0) return { manifest: release, kept: 0 };
  return { manifest: { files: tree.files, emptyFolders: tree.emptyFolders }, kept: kept.length };
}

function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}
