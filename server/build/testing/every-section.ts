import { mkdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const sevenZip = (architecture: string): Buffer =>
  readFileSync(createRequire(import.meta.url).resolve(`7zip-bin/win/${architecture}/7za.exe`));

const TEXT_FILES = [
  "app/x.pdb",
  "app/cache/c",
  "app/sub/cache/k",
  "app/{b} 日本/ß;%.txt",
  "extra/b.a",
  "extra/a.b",
  "extra/bare",
  "stored.bin",
];

/** Writes a script that uses every supported section, with its files, and returns the script's path. */
export function writeEverySection(folder: string): string {
  const files: Record<string, string | Buffer> = {
    "setup.iss": `\ufeff${readFileSync(new URL("every-section.iss", import.meta.url), "utf8")}`,
    "app/tool.exe": sevenZip("ia32"),
    "app/readme.txt": "Read mé",
    "app/empty.txt": "",
    "extra/x64.exe": sevenZip("x64"),
    ...Object.fromEntries(TEXT_FILES.map((path) => [path, path])),
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
    utimesSync(join(folder, path), 1_700_000_001, 1_700_000_001);
  }
  mkdirSync(join(folder, "app/empty/inner"), { recursive: true });
  return join(folder, "setup.iss");
}
