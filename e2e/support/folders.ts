import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "@/server/startup/package-root";

/** A real Windows console program. */
export const SEVEN_ZIP = path.join(packageRoot(), "node_modules/7zip-bin/win/ia32/7za.exe");

/** A name that ends with a slash is an empty folder. */
export function writeFolder(folder: string, files: Record<string, string | Uint8Array>): string {
  for (const [name, content] of Object.entries(files)) {
    const target = path.join(folder, name);
    mkdirSync(name.endsWith("/") ? target : path.dirname(target), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(target, content);
  }
  return folder;
}

/** Every file's SHA-256 and every folder, by relative path. An uninstaller's own files are left out. */
export function digestFolder(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter(({ name }) => !/^unins\d{3}\./.test(name))
    .map((entry) => {
      const file = path.join(entry.parentPath, entry.name);
      const digest = entry.isDirectory() ? "folder" : createHash("sha256").update(readFileSync(file)).digest("hex");
      return [path.relative(folder, file), digest];
    });
  return Object.fromEntries(entries);
}
