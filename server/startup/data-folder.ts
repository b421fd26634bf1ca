import { accessSync, constants, mkdirSync } from "node:fs";
import path from "node:path";
import type { LaunchSettings } from "../settings";
import { readOrCreateSecret } from "./secret-file";
import { errorMessage, StartupError } from "./startup-error";

/** Creates the data folder, closed to other accounts, and returns the secret that signs sessions. */
export async function openDataFolder({ dataDir, authSecret }: LaunchSettings): Promise<string> {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    accessSync(dataDir, constants.R_OK | constants.W_OK);
    return authSecret ?? (await readOrCreateSecret(path.join(dataDir, "secret")));
  } catch (error) {
    if (error instanceof StartupError) throw error;
    const advice = "Set SETUPSMITH_DATA to a folder that this account may write to.";
    throw new StartupError(`Cannot keep data in ${dataDir} (${errorMessage(error)}). ${advice}`);
  }
}
