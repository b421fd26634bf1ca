import { setTimeout as sleep } from "node:timers/promises";
import type { Db, Transaction } from "../db";
import type { Prisma } from "../generated/prisma/client";
import { logger } from "../logger";
import { changeBuild, logLine, type NewLogLine } from "../services/builds/change-build";
import type { BuildEvent } from "./build-messages";
import { persist } from "./persist";

const REPORT_MS = 250;
/** How often a build with nothing to report looks whether it has been cancelled. */
const QUIET_CHECK_MS = 1000;
const MAX_COMPILER_LINES = 5000;
const MAX_LINE_LENGTH = 2000;

/** A worker's hold on a build. It ends when the build is cancelled, or when another worker takes it over. */
export type Claim = { id: string; attempt: number };

/** Stores a running build's log and progress a few times a second, for as long as the claim holds. */
export class BuildReporter {
  readonly #db: Db;
  readonly #held: Claim & { status: "running" };
  readonly #stopping: AbortSignal;
  readonly #over = new AbortController();
  readonly #reporting: Promise<void>;
  readonly #unstored: NewLogLine[] = [];
  #compilerLines = 0;
  #progress = 0;
  #storedProgress = 0;
  #checkedAt = Date.now();

  constructor({ db, stopping }: { db: Db; stopping: AbortSignal }, { id, attempt }: Claim, onClaimLost: () => void) {
    this.#db = db;
    this.#stopping = stopping;
    this.#held = { id, attempt, status: "running" };
    this.#reporting = this.#keepReporting(onClaimLost);
  }

  log(text: string): void {
    this.#unstored.push(logLine(text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}…` : text));
  }

  record(event: BuildEvent): void {
    if (event.type === "progress") {
      this.#progress = Math.min(event.fraction, 1);
      return;
    }
    this.#compilerLines += 1;
    if (this.#compilerLines <= MAX_COMPILER_LINES) this.log(event.text);
    if (this.#compilerLines === MAX_COMPILER_LINES) this.log("The compiler's further lines are left out.");
  }

  /** Stores the rest of the log with the build's next state and `alongside`, or nothing if the claim is lost. */
  async release(
    data: Prisma.BuildUpdateManyMutationInput,
    alongside?: (tx: Transaction) => Promise<unknown>,
  ): Promise<void> {
    this.#over.abort();
    await this.#reporting;
    await persist(this.#stopping, () =>
      this.#db.$transaction(async (tx) => {
        if (await changeBuild(tx, { where: this.#held, data, lines: this.#unstored })) await alongside?.(tx);
      }),
    );
  }

  async #keepReporting(onClaimLost: () => void): Promise<void> {
    while (await sleep(REPORT_MS, true, { signal: this.#over.signal }).catch(() => false)) {
      try {
        if (!(await this.#report())) return onClaimLost();
      } catch (error) {
        // The build goes on, and the next report carries the same lines.
        logger.warn({ err: error, buildId: this.#held.id }, "Could not store a build's progress");
      }
    }
  }

  /** Whether the claim still holds. */
  async #report(): Promise<boolean> {
    const where = this.#held;
    const lines = [...this.#unstored];
    const progress = this.#progress;
    const isQuiet = lines.length === 0 && progress === this.#storedProgress;
    if (isQuiet && Date.now() - this.#checkedAt < QUIET_CHECK_MS) return true;
    this.#checkedAt = Date.now();
    if (isQuiet) return (await this.#db.build.count({ where })) > 0;
    const held = await this.#db.$transaction((tx) => changeBuild(tx, { where, data: { progress }, lines }));
    this.#unstored.splice(0, lines.length);
    this.#storedProgress = progress;
    return held;
  }
}
