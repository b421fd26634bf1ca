export const STOP_LIMIT_MS = 8_000;

/**
 * Resolves on Ctrl+C, on a termination signal, and when the launcher's channel closes. Closing it is how the
 * launcher stops a child on every system, and it also closes when the launcher is killed, which leaves no orphans.
 */
export function whenAskedToStop(): Promise<void> {
  return new Promise((resolve) => {
    for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => resolve());
    // Listening to the channel must not keep a process alive that has finished its work.
    process.channel?.unref();
    if (process.send && !process.connected) resolve();
  });
}

/** Once asked, gives `cleanUp` a limited time and ends the process. */
export function exitAfter(asked: Promise<void>, cleanUp: () => Promise<void>): void {
  void asked.then(async () => {
    setTimeout(() => process.exit(1), STOP_LIMIT_MS);
    await cleanUp();
    process.exit(0);
  });
}
