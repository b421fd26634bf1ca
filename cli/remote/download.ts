import { createHash } from "node:crypto";
import { mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import type { WingetOptions } from "@/server/extras/winget";
import type { ApiBuild } from "@/server/rest/schemas";
import type { ExtrasView } from "@/server/services/builds/build-extras";
import { CommandError, EXIT_FAILED } from "../exit";
import { printable } from "../print";
import type { Watchers } from "../watch-build";
import type { Client } from "./client";
import { PassingFault, withResuming, withRetries } from "./faults";

/** The file appears under its name only once it is whole and its SHA-256 is the build's. */
export async function downloadInstaller(
  client: Client,
  build: ApiBuild,
  path: string,
  watchers: Watchers,
): Promise<void> {
  const draft = `${path}.${process.pid}.partial`;
  const totalBytes = build.size ?? 0;
  await mkdir(dirname(path), { recursive: true });
  const file = await open(draft, "w");
  const hash = createHash("sha256");
  let doneBytes = 0;

  async function fetchRest(): Promise<void> {
    if (doneBytes >= totalBytes) return;
    const headers = { range: `bytes=${doneBytes}-`, "accept-encoding": "identity" };
    const response = await client.send("GET", `/builds/${build.id}/installer`, { headers });
    // A proxy may ignore the range and send it all.
    let position = response.status === 206 ? doneBytes : 0;
    for await (const chunk of client.chunksOf(response)) {
      const fresh = chunk.subarray(Math.max(0, doneBytes - position));
      position += chunk.length;
      await file.writeFile(fresh);
      hash.update(fresh);
      doneBytes += fresh.length;
      watchers.onProgress({ doneBytes, totalBytes });
    }
    if (doneBytes < totalBytes) throw new PassingFault("The download broke off.");
  }

  try {
    await withResuming(fetchRest, () => doneBytes, client.signal).finally(() => file.close());
    if (hash.digest("hex") !== build.sha256) {
      throw new CommandError(
        `The download's SHA-256 is not that of build ${build.number}, so it was not kept.`,
        EXIT_FAILED,
      );
    }
    await rename(draft, path);
  } finally {
    watchers.clearProgress();
    await rm(draft, { force: true });
  }
}

/** Saves them beside the installer. winget wants a folder that holds one manifest and nothing else. */
export async function downloadExtras(
  client: Client,
  build: ApiBuild,
  installer: string,
  options: WingetOptions,
): Promise<void> {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value !== undefined));
  const address = `/builds/${build.id}/extras`;
  const { files, notices } = await client.json<ExtrasView>("GET", `${address}?${query}`);
  for (const { name, kind } of files) {
    const fetchFile = async (): Promise<Buffer> =>
      buffer(client.chunksOf(await client.send("GET", `${address}/${encodeURIComponent(name)}?${query}`)));
    // -o may have given the installer another name than the server's.
    const content =
      kind === "checksums" ? `${build.sha256} *${basename(installer)}\n` : await withRetries(fetchFile, client.signal);
    const path = join(dirname(installer), kind === "winget" ? "winget" : "", basename(name));
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content);
    console.log(`Saved ${printable(path)}`);
  }
  for (const notice of notices) console.error(`notice: ${printable(notice)}`);
}
