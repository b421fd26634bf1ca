import type { Selection } from "../../upload";

/** A drop is a promise, since reading its folders takes time. */
export type PayloadSource = Promise<Selection> | "sample";

const waiting = new Map<string, PayloadSource>();

/** Keeps what was dropped on the project list until the new project's designer has opened. */
export function handOver(projectId: string, source: PayloadSource): void {
  waiting.set(projectId, source);
}

export function takeHandedOver(projectId: string): PayloadSource | undefined {
  const source = waiting.get(projectId);
  waiting.delete(projectId);
  return source;
}
