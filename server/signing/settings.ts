import { z } from "zod";
import { parseCommand, type SignCommand } from "./command-line";

export type SigningSettings = { timeStampServers: string[]; command?: SignCommand; commandWorkspaces: string[] };

const list = z
  .string()
  .default("")
  .transform((text) => text.split(/[\s,]+/).filter(Boolean));

function isServer(address: string): boolean {
  const url = URL.parse(address);
  return url !== null && /^https?:$/.test(url.protocol) && !url.username && !url.password;
}

export const SIGNING_VARIABLES = {
  SETUPSMITH_TIMESTAMP_URLS: list.refine(
    (servers) => servers.every(isServer),
    "must be http or https addresses without passwords, with commas between them",
  ),
  SETUPSMITH_SIGN_COMMAND: z
    .string()
    .transform((command) => parseCommand(command))
    .refine(Boolean, "must be a program and its arguments, with $f for the file to sign")
    .optional(),
  SETUPSMITH_SIGN_WORKSPACES: list
    .transform((ids) => ids.map((id) => id.toLowerCase()))
    .refine(
      (ids) => ids.every((id) => id === "*" || z.guid().safeParse(id).success),
      "must be workspace ids with commas between them, or * for all",
    ),
};
