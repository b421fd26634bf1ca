import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import type { Edit, Product } from "@/spec";
import type { SignedInContext } from "../access";
import { getDb } from "../db";
import type { Role } from "../generated/prisma/client";
import { appRouter, type BuildLogLine, type BuildView } from "../routers";
import { ensureOwnWorkspace } from "../services/own-workspace";
import { getBlobStore } from "../storage";

export type Author = SignedInContext & { workspaceId: string; api: ReturnType<typeof appRouter.createCaller> };

/** An account that calls the procedures directly, without HTTP or a password. */
export async function createAuthor(): Promise<Author> {
  const ctx = { db: getDb(), userId: randomUUID() };
  await ctx.db.user.create({ data: { id: ctx.userId, name: "Author", email: `${ctx.userId}@example.com` } });
  const workspaceId = await ensureOwnWorkspace(ctx.db, ctx.userId);
  return { ...ctx, workspaceId, api: appRouter.createCaller({ signedIn: async () => ctx, visitor: async () => ctx }) };
}

/** A new account with a role in the workspace. */
export async function createMember(workspaceId: string, role: Role): Promise<Author> {
  const member = await createAuthor();
  await member.db.membership.create({ data: { workspaceId, userId: member.userId, role } });
  return member;
}

export function setProduct(values: Partial<Product>): Edit[] {
  return [{ type: "set", section: "product", values }];
}

/** A project named "Notes", version 1.0, whose only file is `notes.exe`. */
export async function createBuildableProject(author: Author, content: Buffer = Buffer.from("MZ")): Promise<string> {
  const { api, db, workspaceId } = author;
  const { id: projectId } = await api.project.create();
  const blob = await getBlobStore().put(workspaceId, Readable.from([content]));
  const files = [{ path: "notes.exe", ...blob, modified: Date.UTC(2024, 0, 1) }];
  const manifest = await db.manifest.create({
    data: { workspaceId, content: { files, emptyFolders: [] }, fileCount: 1, totalBytes: blob.size },
  });
  await db.project.update({ where: { id: projectId }, data: { manifestId: manifest.id } });
  const edits = setProduct({ name: "Notes", version: "1.0", mainProgram: "notes.exe" });
  await api.project.edit({ projectId, baseRevision: 0, edits });
  return projectId;
}

/** Follows a build to its end. */
export async function watchToEnd(
  { api }: Author,
  buildId: string,
  lastEventId?: string,
): Promise<{ build: BuildView | undefined; lines: BuildLogLine[]; log: string; states: BuildView[] }> {
  const states: BuildView[] = [];
  const lines: BuildLogLine[] = [];
  for await (const event of await api.build.watch({ buildId, lastEventId })) {
    // A direct caller gets tRPC's `[id, data]` envelope, though its type describes what arrives over HTTP.
    const [, data] = event as unknown as [string, typeof event.data];
    states.push(data.build);
    lines.push(...data.lines);
  }
  return { build: states.at(-1), lines, log: lines.map((line) => line.text).join("\n"), states };
}
