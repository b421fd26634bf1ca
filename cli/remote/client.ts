import type { ServerFlags } from "../commands/remote-options";
import { CommandError, refuseCall } from "../exit";
import { printable } from "../print";
import { PassingFault, refusalOf, withRetries } from "./faults";

/** A log that is alive is never quiet for more than ten seconds. */
const STALL_MS = 45_000;

type Sent = { json?: object; upload?: AsyncIterable<Uint8Array>; headers?: Record<string, string> };

export type Target = { server: string; token: string; projectId: string };

export function readTarget({ server, project }: ServerFlags): Target {
  const token = process.env.SETUPSMITH_TOKEN?.trim();
  if (!server) refuseCall("Name the server in SETUPSMITH_URL, or with --server.");
  const url = URL.canParse(server) ? new URL(server) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    refuseCall("The server's address must be like https://setupsmith.example.com, with no password in it.");
  }
  if (!project) refuseCall("Name the project with --project. Its id is in its address in the browser.");
  if (!token) refuseCall(`Put an API token in SETUPSMITH_TOKEN. You can make one at ${url.origin}/account.`);
  if (!/^[\w-]+$/.test(token)) refuseCall("SETUPSMITH_TOKEN holds characters that no token has.");
  return { server: url.origin, token, projectId: project };
}

/** Calls the REST API. It follows no redirect, so the token goes to the named server alone. */
export class Client {
  readonly projectPath: string;

  constructor(
    readonly target: Target,
    readonly signal?: AbortSignal,
  ) {
    this.projectPath = `/projects/${encodeURIComponent(target.projectId)}`;
  }

  /** One attempt. */
  async send(method: string, path: string, { json, upload, headers }: Sent = {}): Promise<Response> {
    const { server, token } = this.target;
    const init = {
      method,
      headers: {
        ...headers,
        authorization: `Bearer ${token}`,
        "content-type": upload ? "application/octet-stream" : "application/json",
      },
      body: upload ?? (json && JSON.stringify(json)),
      duplex: "half",
      // In any other mode, fetch keeps a copy of all that it has uploaded.
      redirect: upload ? "error" : "manual",
      window: null,
      signal: this.signal,
    };
    const response = await fetch(`${server}/api/v1${path}`, init as RequestInit).catch((error) => this.#fail(error));
    if (response.ok) return response;
    const location = response.headers.get("location");
    if (location) refuseCall(printable(`${server} redirects to ${location}. Name the server by its final address.`));
    throw refusalOf(response.status, Object(await response.json().catch(() => ({}))));
  }

  /** Retries, so it is for requests that can be repeated. */
  json<Result>(method: string, path: string, json?: object): Promise<Result> {
    return withRetries(async () => {
      const text = await (await this.send(method, path, { json })).text().catch((error) => this.#fail(error));
      try {
        return JSON.parse(text);
      } catch {
        return refuseCall(`${this.target.server} does not answer as a Setupsmith server does.`);
      }
    }, this.signal);
  }

  async *chunksOf(response: Response): AsyncGenerator<Uint8Array> {
    const reader = response.body?.getReader();
    const stop = (): void => void reader?.cancel().catch(() => undefined);
    const stall = setTimeout(stop, STALL_MS);
    try {
      while (reader) {
        const { done, value } = await reader.read().catch((error) => this.#fail(error));
        if (done) return;
        stall.refresh();
        yield value;
      }
    } finally {
      clearTimeout(stall);
      stop();
    }
  }

  /** Asked first, so that a pipeline does not fail half way. */
  async requireScopes(needed: string[]): Promise<void> {
    const { scopes } = await this.json<{ scopes: string[] }>("GET", "/token");
    const missing = needed.filter((scope) => !scopes.includes(scope));
    if (missing.length > 0) refuseCall(`This needs a token with more scopes. It lacks: ${missing.join(", ")}.`);
  }

  #fail(error: Error): never {
    this.signal?.throwIfAborted();
    const cause = error.cause instanceof Error ? error.cause : error;
    if (cause instanceof CommandError) throw cause;
    const reason = cause.message || (cause as NodeJS.ErrnoException).code;
    throw new PassingFault(`The connection to ${this.target.server} failed: ${reason}.`);
  }
}
