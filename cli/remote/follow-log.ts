import type { ApiBuild, LogEvent } from "@/server/rest/schemas";
import { printable } from "../print";
import type { Watchers } from "../watch-build";
import type { Client } from "./client";
import { PassingFault, refusalOf, withResuming } from "./faults";

/** A last line without its end was cut off, and is dropped. */
async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of chunks) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
    rest = lines.pop() ?? "";
    yield* lines;
  }
}

/** Prints each line once, however often the stream drops, and returns the build as it ended. */
export function followLog(client: Client, buildId: string, { onProgress, clearProgress }: Watchers): Promise<ApiBuild> {
  let after = 0;
  let signsOfLife = 0;
  async function follow(): Promise<ApiBuild> {
    const response = await client.send("GET", `/builds/${buildId}/log?follow=true&after=${after}`);
    for await (const line of linesOf(client.chunksOf(response))) {
      const event: LogEvent | undefined = line === "" ? undefined : JSON.parse(line);
      if (event && "error" in event) throw refusalOf(event.error.status, event.error);
      // Every stream opens with the build's state, which alone would let a broken proxy be asked without pause.
      if (!event || event.lines.length > 0) signsOfLife++;
      if (!event) continue;
      clearProgress();
      for (const { text } of event.lines) console.error(printable(text));
      after = event.lines.at(-1)?.seq ?? after;
      if (event.build.finishedAt !== null) return event.build;
      onProgress({ doneBytes: event.build.progress, totalBytes: 1 });
    }
    throw new PassingFault("The log broke off.");
  }
  return withResuming(follow, () => signsOfLife, client.signal);
}
