import { storableText, type Transaction } from "../../db";
import type { Prisma } from "../../generated/prisma/client";

/** The payload of a notification is the id of the build that changed. */
export const BUILD_CHANNEL = "setupsmith_build";

export const UNFINISHED: Prisma.EnumBuildStatusFilter = { in: ["queued", "running"] };

export type NewLogLine = { at: Date; text: string };

type BuildChange = {
  /** The state that the build must be in. */
  where: Prisma.BuildWhereInput & { id: string };
  data: Prisma.BuildUpdateManyMutationInput;
  lines: NewLogLine[];
};

export function logLine(text: string): NewLogLine {
  return { at: new Date(), text };
}

/** Updates a build, extends its log and wakes its watchers. False, with nothing done, if `where` does not hold. */
export async function changeBuild(tx: Transaction, { where, data, lines }: BuildChange): Promise<boolean> {
  // The update locks the row, so the lines below are numbered by one writer at a time.
  const { count } = await tx.build.updateMany({ where, data });
  if (count === 0) return false;
  const buildId = where.id;
  const { _max } = await tx.buildLogLine.aggregate({ where: { buildId }, _max: { seq: true } });
  const first = (_max.seq ?? 0) + 1;
  await tx.buildLogLine.createMany({
    data: lines.map(({ at, text }, index) => ({ buildId, seq: first + index, at, text: storableText(text) })),
  });
  await tx.$executeRaw`select pg_notify(${BUILD_CHANNEL}, ${buildId})`;
  return true;
}
