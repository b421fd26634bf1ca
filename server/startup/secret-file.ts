import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { withLock } from "./folder-lock";
import { StartupError } from "./startup-error";

export function readSecret(file: string): string {
  const secret = readFileSync(file, "utf8").trim();
  if (secret.length < 32) throw new StartupError(`The secret in ${file} is damaged. Restore it from a backup.`);
  return secret;
}

/** Reads the secret in `file`, which the first caller generates, readable by its owner alone. */
export function readOrCreateSecret(file: string): Promise<string> {
  return withLock(path.dirname(file), "secrets", () => {
    if (!existsSync(file)) {
      writeFileSync(`${file}.new`, randomBytes(32).toString("hex"), { mode: 0o600, flush: true });
      renameSync(`${file}.new`, file);
    }
    return readSecret(file);
  });
}
