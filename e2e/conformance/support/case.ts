import { createHash } from "node:crypto";

/** A script whose result must be the official compiler's. */
export type Case = {
  name: string;
  /** Compiled as `setup.iss`. Text is saved as UTF-8 with a byte-order mark. */
  script: string | Uint8Array;
  /** Beside the script. A name that ends in a slash is an empty folder. */
  files?: Record<string, string | Uint8Array>;
  defines?: Record<string, string>;
  /** Also compares what only linking shows: stored files, time stamps, chunk flags and resources. It is slower. */
  link?: boolean;
  /** With `link`: opens the encrypted files of both installers. */
  password?: string;
};

/** The time stamp of every file of a case. */
export const FILE_TIME = Date.UTC(2025, 0, 1, 12, 30, 15, 250);

/** A start for scripts that are not about [Setup]. Without compression, the official compiler is much quicker. */
export const QUICK_SETUP = `[Setup]
AppName=Case
AppVersion=1
DefaultDirName={autopf}\\Case
Compression=none
InternalCompressLevel=none
`;

export function filesOf({ script, files }: Case): Record<string, string | Uint8Array> {
  return { ...files, "setup.iss": typeof script === "string" ? `\uFEFF${script}` : script };
}

/** Changes whenever the case does, so that a stale record is noticed. */
export function fingerprint(testCase: Case): string {
  const hash = createHash("sha256").update(JSON.stringify([testCase.defines, testCase.link]));
  for (const [name, content] of Object.entries(filesOf(testCase))) hash.update(`${name}\0`).update(content);
  return hash.digest("hex").slice(0, 12);
}
