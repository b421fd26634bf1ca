import type { Transaction } from "../../db";

/** The payload of a notification is the id of the project that changed. If only its spec did, the revision may follow. */
export const PROJECT_CHANNEL = "setupsmith_project";

/** Tells the project's open tabs, once the transaction commits, that its spec, files or assets have changed. */
export async function announceChange(tx: Transaction, projectId: string): Promise<void> {
  await tx.$executeRaw`select pg_notify(${PROJECT_CHANNEL}, ${projectId.toLowerCase()})`;
}
