// What signs on the command line. The signing code is loaded only by the builds that need it.
import { HostError } from "@/compiler/host/host";
import { LinkError } from "@/compiler/link/ports";
import type { SetupModel } from "@/compiler/model";
import { onDisk, readRange } from "@/server/build/read-range";
import { parseCommand, type SignCommand } from "@/server/signing/command-line";
import { type Signing, SigningError } from "@/server/signing/signer";
import type { BuildFlags } from "./commands/build";
import { CommandError, EXIT_FAILED, refuseCall } from "./exit";

async function signingByCommands(commandsFor: (model: SetupModel) => SignCommand[]): Promise<Signing> {
  const { commandSigner } = await import("@/server/signing/command-signer");
  return (model) => {
    const commands = commandsFor(model);
    if (commands.length === 0) return undefined;
    return commandSigner(commands, {
      retryCount: model.settings.SignToolRetryCount,
      retryDelayMs: model.settings.SignToolRetryDelay,
      minimumGapMs: model.settings.SignToolMinimumTimeBetween,
      explainOutput: (output) => output,
    });
  };
}

/** As ISCC: each SignTool line runs the command of its name, and a script without one is not signed. */
export function signingByName(commands: Map<string, string>): Promise<Signing> {
  return signingByCommands(({ signTools }) =>
    signTools.map(({ name, parameters, span }) => {
      const line = commands.get(name);
      const command = line === undefined ? undefined : parseCommand(line, parameters);
      if (command) return command;
      const fault =
        line === undefined ? `is not defined. Pass /S${name}=<command>.` : "needs a program, and $f for the file.";
      throw new LinkError("cannot-sign", `The sign tool "${name}" ${fault}`, span);
    }),
  );
}

async function signingByKeyFile(path: string): Promise<Signing> {
  const password = process.env.SETUPSMITH_PFX_PASSWORD ?? "";
  // The preprocessor's GetEnv could put it into the installer.
  delete process.env.SETUPSMITH_PFX_PASSWORD;
  const { SIGNING_VARIABLES } = await import("@/server/signing/settings");
  const { MAX_KEY_FILE_BYTES, readPkcs12 } = await import("@/server/signing/pkcs12");
  const { keySigner } = await import("@/server/signing/authenticode");
  const servers = SIGNING_VARIABLES.SETUPSMITH_TIMESTAMP_URLS.safeParse(process.env.SETUPSMITH_TIMESTAMP_URLS);
  if (!servers.success) refuseCall(`SETUPSMITH_TIMESTAMP_URLS ${servers.error.issues[0]?.message}.`);
  try {
    const file = Buffer.from(onDisk(path, () => readRange(path, 0, MAX_KEY_FILE_BYTES + 1)));
    const signer = keySigner(await readPkcs12(file, password), servers.data);
    return () => signer;
  } catch (error) {
    if (error instanceof HostError) refuseCall(error.message);
    if (!(error instanceof SigningError)) throw error;
    const hint = error.message.includes("password") ? " It is read from SETUPSMITH_PFX_PASSWORD." : "";
    throw new CommandError(`"${path}" cannot sign. ${error.message}${hint}`, EXIT_FAILED);
  }
}

export async function signingFromFlags({ signPfx, signCommand }: BuildFlags): Promise<Signing | undefined> {
  if (signPfx !== undefined && signCommand !== undefined) refuseCall("Give --sign-pfx or --sign-command, not both.");
  if (signPfx !== undefined) return signingByKeyFile(signPfx);
  if (signCommand === undefined) return undefined;
  const command = parseCommand(signCommand) ?? refuseCall("--sign-command needs a program, and $f for the file.");
  return signingByCommands(() => [command]);
}
