import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fetchNpmPackage, POSTGRES_FOR_WINDOWS } from "@/e2e/support/npm-package";

const LARGE_PROGRAM = "@biomejs/cli-win32-x64@2.6.11";
const WITH_SMALL_FILES = ["next@16.5.2", "lucide-react@1.94.0", "date-fns@4.1.0", "rxjs@7.8.1"];
const SMALL_FILES = { count: 20_000, maxBytes: 64 * 1024 };

export type Listed = { name: string; size: number };

export function listFiles(folder: string): Listed[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .flatMap((name) => {
      const stats = statSync(path.join(folder, name));
      return stats.isFile() ? [{ name, size: stats.size }] : [];
    });
}

function copy(from: string, files: Listed[], to: string, change?: (bytes: Buffer) => Uint8Array): void {
  for (const { name } of files) {
    const [source, target] = [path.join(from, name), path.join(to, name)];
    mkdirSync(path.dirname(target), { recursive: true });
    if (change) writeFileSync(target, change(readFileSync(source)));
    else copyFileSync(source, target);
  }
}

async function copyPackage(name: string, to: string): Promise<void> {
  const folder = await fetchNpmPackage(name);
  copy(folder, listFiles(folder), to);
}

/** Each fills a folder. */
export const PAYLOADS: Record<string, (folder: string) => Promise<void>> = {
  postgres: (folder) => copyPackage(POSTGRES_FOR_WINDOWS, folder),
  program: (folder) => copyPackage(LARGE_PROGRAM, folder),
  async "small-files"(folder) {
    let wanted = SMALL_FILES.count;
    for (const name of WITH_SMALL_FILES) {
      const from = await fetchNpmPackage(name);
      const files = listFiles(from)
        .filter(({ size }) => size <= SMALL_FILES.maxBytes)
        .slice(0, wanted);
      copy(from, files, path.join(folder, name.replace(/@.*/, "")));
      wanted -= files.length;
    }
    if (wanted > 0) throw new Error(`The packages are ${wanted} small files short.`);
  },
};

/** Each copy has its byte values permuted in another way. So it is as hard to compress, and shares nothing with the others. */
export async function repeatPostgres(folder: string, copies: number): Promise<void> {
  const from = await fetchNpmPackage(POSTGRES_FOR_WINDOWS);
  for (let index = 0; index < copies; index++) {
    copy(from, listFiles(from), path.join(folder, `copy${index}`), (bytes) => bytes.map((byte) => byte ^ index));
  }
}
