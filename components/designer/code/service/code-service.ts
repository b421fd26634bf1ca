import { proxy, type Remote, wrap } from "comlink";
import type { Spec } from "@/spec";
import type { ProjectAnswers } from "@/spec/code/project-answers";
import type { PayloadListing } from "@/spec/payload";
import type { LiveScript, Question, WorkerCalls } from "./analyzer.worker";
import { fileServerOf } from "./file-server";

type ProjectState = { spec: Spec; payload: PayloadListing; configuration: string | undefined };

type Connection = { worker: Worker; calls: Remote<WorkerCalls>; failed: Promise<never>; sent?: ProjectState };

/** The compiler in a web worker, which starts on the first question. Each answer is for the project as it was asked. */
export class CodeService {
  private connection: Connection | undefined;
  private lastCall: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly projectId: string,
    readonly current: () => ProjectState,
  ) {}

  ask<Q extends Question>(
    question: Q,
    ...details: Parameters<ProjectAnswers[Q]>
  ): Promise<ReturnType<ProjectAnswers[Q]>> {
    return this.call((calls) => calls.ask(question, details) as Promise<ReturnType<ProjectAnswers[Q]>>);
  }

  script(): Promise<LiveScript> {
    return this.call((calls) => calls.script());
  }

  /** Resolves when what has been asked so far is answered. */
  async free(): Promise<void> {
    await this.lastCall.catch(() => undefined);
  }

  stop(): void {
    this.connection?.worker.terminate();
    this.connection = undefined;
    this.lastCall = Promise.resolve();
  }

  private async call<Result>(send: (calls: Remote<WorkerCalls>) => Promise<Result>): Promise<Result> {
    this.connection ??= this.connect();
    const { calls, failed, sent } = this.connection;
    const state = this.current();
    const { spec, payload, configuration } = state;
    // What is not sent keeps its identity in the worker too, and so what was worked out of it.
    const changed = Object.entries(spec).filter(([name, part]) => part !== sent?.spec[name as keyof Spec]);
    if (changed.length > 0 || payload !== sent?.payload || configuration !== sent.configuration) {
      const parts = Object.fromEntries(changed);
      void calls.update({ parts, payload: payload === sent?.payload ? undefined : payload, configuration });
    }
    this.connection.sent = state;
    const result = Promise.race([send(calls), failed]);
    this.lastCall = result;
    return result;
  }

  private connect(): Connection {
    const worker = new Worker(new URL("./analyzer.worker.ts", import.meta.url), { type: "module" });
    const calls = wrap<WorkerCalls>(worker);
    const failed = new Promise<never>((_resolve, reject) => {
      worker.addEventListener("error", ({ message }) => {
        this.stop();
        reject(new Error(message || "The compiler could not be loaded."));
      });
    });
    void calls.connect(proxy(fileServerOf(this.projectId)));
    return { worker, calls, failed };
  }
}
