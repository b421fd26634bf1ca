import pg from "pg";
import { logger } from "../logger";
import { getSettings } from "../settings";

const RECONNECT_MS = 1000;
/** A connection can die without a word, so watchers also look for themselves this often. */
const RECHECK_MS = 15_000;
const MAX_TIMER_MS = 2 ** 31 - 1;

export type Topic = { channel: string; key: string };

type Watcher = Topic & { wake(detail?: string): void };

/** Shares one LISTEN connection among all watchers. It is open only while there are any. */
class Listener {
  readonly #watchers = new Set<Watcher>();
  #client: pg.Client | undefined;
  /** The channels listened to, and the end of the queue of statements on `#client`. */
  #channels = new Set<string>();
  #ready: Promise<unknown> = Promise.resolve();

  add(watcher: Watcher): void {
    this.#watchers.add(watcher);
    this.#listen(watcher.channel);
  }

  remove(watcher: Watcher): void {
    this.#watchers.delete(watcher);
    if (this.#watchers.size === 0) this.#close();
  }

  #listen(channel: string): void {
    const client = this.#client ?? this.#open();
    if (this.#channels.has(channel)) return;
    this.#channels.add(channel);
    this.#ready = this.#ready
      .then(() => client.query(`listen ${pg.escapeIdentifier(channel)}`))
      // Whatever was sent while nobody listened is lost, so everyone looks again.
      .then(() => this.#wake(channel))
      .catch((error: Error) => this.#reconnect(client, error));
  }

  #open(): pg.Client {
    const client = new pg.Client({
      connectionString: getSettings().databaseUrl,
      application_name: "setupsmith-listener",
      connectionTimeoutMillis: 10_000,
      keepAlive: true,
    });
    client.on("notification", ({ channel, payload }) => this.#wake(channel, payload));
    client.on("error", (error) => this.#reconnect(client, error));
    this.#client = client;
    this.#channels = new Set();
    this.#ready = client.connect();
    return client;
  }

  #close(): void {
    void this.#client?.end();
    this.#client = undefined;
  }

  #reconnect(client: pg.Client, error: Error): void {
    if (client !== this.#client) return;
    logger.warn(`Lost the connection for live updates: ${error.message}`);
    this.#close();
    setTimeout(() => {
      for (const { channel } of this.#watchers) this.#listen(channel);
    }, RECONNECT_MS).unref();
  }

  #wake(channel: string, payload?: string): void {
    const [key, detail] = payload?.split(" ") ?? [];
    for (const watcher of this.#watchers) {
      if (watcher.channel === channel && (key === undefined || watcher.key === key)) watcher.wake(detail);
    }
  }
}

// Kept on the global object for the same reason as the database pool.
const shared = globalThis as { setupsmithListener?: Listener };

/**
 * Yields at once, and then whenever one of the topics may have changed: a notification is only a hint to read the database.
 * Those that arrive while the caller is busy count as one. It also yields just after `deadline`.
 * A payload is a key, and may go on with a space and a detail. If nothing else has happened, the last detail is yielded.
 * A stream to a user goes through `watchAsUser`.
 */
export async function* watchTopics(
  topics: Topic[],
  signal?: AbortSignal,
  deadline?: Date,
): AsyncGenerator<string | undefined> {
  shared.setupsmithListener ??= new Listener();
  const listener = shared.setupsmithListener;
  let settle = (): void => {};
  let mustRead = true;
  let lastDetail: string | undefined;
  const hear = (detail?: string): void => {
    mustRead ||= detail === undefined;
    lastDetail = detail;
    settle();
  };
  const wake = (): void => hear();
  const watchers = topics.map((topic) => ({ ...topic, wake: hear }));
  const recheck = setInterval(wake, RECHECK_MS);
  const alarm = deadline && setTimeout(wake, Math.min(deadline.getTime() - Date.now() + 10, MAX_TIMER_MS));
  signal?.addEventListener("abort", wake);
  for (const watcher of watchers) listener.add(watcher);
  try {
    while (!signal?.aborted) {
      const changed = new Promise<void>((resolve) => {
        settle = resolve;
      });
      const detail = mustRead ? undefined : lastDetail;
      mustRead = false;
      yield detail;
      await changed;
    }
  } finally {
    for (const watcher of watchers) listener.remove(watcher);
    signal?.removeEventListener("abort", wake);
    clearInterval(recheck);
    clearTimeout(alarm);
  }
}
