import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { decodeUnicode } from "@/compiler/source/decode-text";
import { type WingetOptions, wingetOptionsSchema } from "@/server/extras/winget";
import type { ApiBuild } from "@/server/rest/schemas";
import type { RemoteBuildFlags } from "../commands/remote-options";
import { CommandError, EXIT_FAILED, explainDiskFault, refuseCall } from "../exit";
import { namesFolder, requireInstallerPath } from "../output";
import { printable } from "../print";
import { type Watchers, watchBuild } from "../watch-build";
import { Client, readTarget } from "./client";
import { downloadExtras, downloadInstaller } from "./download";
import { followLog } from "./follow-log";
import { folderOf } from "./read-folder";
import { pushFolder } from "./run-push";

const CANCEL_MS = 10_000;

async function readNotes(file: string): Promise<string> {
  const bytes = await readFile(file).catch(() => refuseCall(`The notes "${file}" cannot be read.`));
  const text = decodeUnicode(bytes) ?? refuseCall(`"${file}" is not Unicode text. Save it as UTF-8.`);
  return text.replace(/\r\n?/g, "\n").trim();
}

function readWingetOptions(flags: RemoteBuildFlags): WingetOptions {
  const { data, error } = wingetOptionsSchema.safeParse(flags);
  return data ?? refuseCall(error.issues.map(({ message }) => message).join(" "));
}

async function buildToEnd(client: Client, order: object, watchers: Watchers): Promise<ApiBuild> {
  const id = randomUUID();
  // Ctrl+C must not cut this request short, or a build might start that nobody cancels.
  const started = await new Client(client.target).json<ApiBuild>("POST", `${client.projectPath}/builds`, {
    ...order,
    id,
  });
  console.error(printable(`Started build ${started.number}, of version ${started.version}.`));
  try {
    watchers.signal.throwIfAborted();
    return await followLog(client, id, watchers);
  } catch (error) {
    if (watchers.signal.aborted) {
      const lastCall = new Client(client.target, AbortSignal.timeout(CANCEL_MS));
      await lastCall
        .json("POST", `/builds/${id}/cancel`)
        .catch(() => console.error("The server could not be told to cancel."));
    }
    throw error;
  }
}

export async function runRemoteBuild(input: string | undefined, flags: RemoteBuildFlags): Promise<void> {
  const { configuration, version, release, output = "." } = flags;
  const intoFolder = namesFolder(output);
  if (!intoFolder) requireInstallerPath(output);
  const folder = input === undefined ? undefined : folderOf(input);
  const [target, wingetOptions] = [readTarget(flags), readWingetOptions(flags)];
  const notes = flags.notes === undefined ? undefined : await readNotes(flags.notes);
  const scopes = [
    "read",
    "build",
    ...(folder ? ["write"] : []),
    ...(release || notes !== undefined ? ["release"] : []),
  ];

  await watchBuild(async (watchers) => {
    const client = new Client(target, watchers.signal);
    await client.requireScopes(scopes);
    const versionNumber = folder === undefined ? undefined : await pushFolder(client, folder, watchers);
    const build = await buildToEnd(client, { configuration, version, versionNumber }, watchers);
    for (const { severity, code, message } of build.problems)
      console.error(printable(`${severity} ${code}: ${message}`));
    if (build.status !== "succeeded") {
      const outcome = build.status === "cancelled" ? "was cancelled" : "failed";
      throw new CommandError(printable(`Build ${build.number} ${outcome}. ${build.error ?? ""}`.trim()), EXIT_FAILED);
    }

    const path = intoFolder ? join(output, basename(build.fileName ?? "setup.exe")) : output;
    await downloadInstaller(client, build, path, watchers);
    console.log(`Built ${printable(path)}`);
    if (notes !== undefined) await client.json("PUT", `/builds/${build.id}/notes`, { notes });
    if (release) {
      const { page } = await client.json<{ page: string }>("PUT", `/builds/${build.id}/release`);
      console.log(`Released at ${printable(page)}`);
    }
    // Last, as the manifest takes the notes and the public address.
    if (flags.extras) await downloadExtras(client, build, path, wingetOptions);
  }).catch(explainDiskFault);
}
