import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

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

/** A script that uses every section but [Code], and its files. A name that ends in a slash is an empty folder. */
export const EVERY_SECTION = {
  script: readFileSync(new URL("every-section.iss", import.meta.url), "utf8"),
  files: {
    "app/tool.exe": sevenZip("ia32"),
    "app/readme.txt": "Read mé",
    "app/empty.txt": "",
    "app/empty/inner/": "",
    "extra/x64.exe": sevenZip("x64"),
    ...Object.fromEntries(TEXT_FILES.map((path) => [path, path])),
  },
};
