import { fromOutcome, type Outcome, PayloadError } from "@/spec/payload-upload";
import { TransientError } from "./retry";

type PostOptions = { signal?: AbortSignal; onSent?(bytes: number): void };

/** Posts files to an upload route. XMLHttpRequest streams a Blob from disk and, unlike fetch, tells its progress. */
export async function postBody<Result>(url: string, body: Blob, { signal, onSent }: PostOptions = {}): Promise<Result> {
  signal?.throwIfAborted();
  const request = new XMLHttpRequest();
  const abort = (): void => request.abort();
  await new Promise((resolve) => {
    request.open("POST", url);
    request.responseType = "json";
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.upload.addEventListener("progress", ({ loaded }) => onSent?.(loaded));
    request.addEventListener("loadend", resolve);
    signal?.addEventListener("abort", abort);
    request.send(body);
  });
  signal?.removeEventListener("abort", abort);
  signal?.throwIfAborted();

  const answer: Outcome<Result> | { message: string } | null = request.response;
  if (answer && "ok" in answer) return fromOutcome(answer);
  if (request.status === 0) throw new TransientError("the connection to the server dropped");
  const cause = answer?.message?.replace(/\.$/, "") ?? `the server answered with HTTP status ${request.status}`;
  if (request.status >= 500 || request.status === 408 || request.status === 429) throw new TransientError(cause);
  throw new PayloadError([{ path: "", cause }]);
}
