import { randomUUID } from "node:crypto";
import type { SignedInContext } from "../../access";
import { announceChange } from "./announce-change";

export type Person = { id: string; name: string };

const RENEW_MS = 10_000;
/** A stream wakes every 15 seconds at least. A row this old is from a process that died. */
const STALE_MS = 45_000;

/** One tab's stay in a project. It is a row, so that every web process sees it. */
export class Visit {
  readonly #id = randomUUID();
  #renewedAt: number | undefined;

  constructor(
    private readonly ctx: SignedInContext,
    private readonly projectId: string,
  ) {}

  async renew(): Promise<void> {
    const { ctx, projectId } = this;
    const isNew = this.#renewedAt === undefined;
    if (Date.now() - (this.#renewedAt ?? 0) < RENEW_MS) return;
    const seenAt = new Date();
    this.#renewedAt = seenAt.getTime();
    const create = { id: this.#id, projectId, userId: ctx.userId, seenAt };
    await ctx.db.presence.upsert({ where: { id: this.#id }, create, update: { seenAt } });
    if (!isNew) return;
    await ctx.db.presence.deleteMany({ where: { projectId, seenAt: { lt: new Date(Date.now() - STALE_MS) } } });
    await announceChange(ctx.db, projectId);
  }

  async end(): Promise<void> {
    if (this.#renewedAt === undefined) return;
    await this.ctx.db.presence.deleteMany({ where: { id: this.#id } });
    await announceChange(this.ctx.db, this.projectId);
  }

  /** Each person once, however many tabs they have. */
  others(): Promise<Person[]> {
    const here = { projectId: this.projectId, seenAt: { gte: new Date(Date.now() - STALE_MS) } };
    return this.ctx.db.user.findMany({
      where: { id: { not: this.ctx.userId }, presences: { some: here } },
      select: { id: true, name: true },
      orderBy: [{ name: "asc" }, { id: "asc" }],
    });
  }
}
