import { z } from "zod";
import type { Db, Transaction } from "./db";
import { UserError } from "./errors";
import type { Prisma, Role, Workspace } from "./generated/prisma/client";

/** `sessionId` is set for those who signed in with a password, and their streams end with that session. */
export type SignedInContext = { db: Db; userId: string; sessionId?: string };

/** Access can also be checked inside a transaction, after taking a lock. */
type Asker = { db: Transaction; userId: string };

/** For what is open without an account too. */
export type VisitorContext = { db: Db; userId: string | undefined };

const ROLES_FOR = {
  view: ["owner", "editor", "viewer"],
  edit: ["owner", "editor"],
  build: ["owner", "editor"],
  share: ["owner", "editor"],
  manage: ["owner"],
  delete: ["owner"],
  restore: ["owner"],
} satisfies Record<string, Role[]>;

export type ProjectAction = keyof typeof ROLES_FOR;

/** A project without its spec, which can be large and which most callers do not need. */
export type ProjectRecord = Prisma.ProjectGetPayload<{ omit: { spec: true } }>;
export type BuildRecord = Prisma.BuildGetPayload<{ omit: { spec: true } }>;

/** The access rule: the projects on which a user may take an action. A deleted one can only be restored. */
export function allowedProjects(userId: string, action: ProjectAction): Prisma.ProjectWhereInput {
  return {
    workspace: allowedWorkspaces(userId, action),
    ...(action === "restore" ? {} : { deletedAt: null }),
  };
}

/** Services reach a project only through here. Missing and forbidden look the same from outside. */
export async function requireProject(
  { db, userId }: Asker,
  projectId: string,
  action: ProjectAction,
): Promise<ProjectRecord> {
  const where = { id: projectId, ...allowedProjects(userId, action) };
  const project = isId(projectId) && (await db.project.findFirst({ where, omit: { spec: true } }));
  if (!project) throw new UserError("not-found", "This project does not exist, or you do not have access to it.");
  return project;
}

/** A build is open to those who may take the action on its project. */
export async function requireBuild(
  { db, userId }: SignedInContext,
  buildId: string,
  action: ProjectAction,
): Promise<BuildRecord & { project: { workspaceId: string } }> {
  const where = { id: buildId, project: allowedProjects(userId, action) };
  const include = { project: { select: { workspaceId: true } } };
  const build = isId(buildId) && (await db.build.findFirst({ where, include, omit: { spec: true } }));
  if (!build) throw new UserError("not-found", "This build does not exist, or you do not have access to it.");
  return build;
}

/** The workspaces in which a user may take an action. */
export function allowedWorkspaces(userId: string, action: ProjectAction): Prisma.WorkspaceWhereInput {
  return { memberships: { some: { userId, role: { in: ROLES_FOR[action] } } } };
}

export async function requireWorkspace(
  { db, userId }: Asker,
  workspaceId: string,
  action: ProjectAction,
): Promise<Workspace> {
  const where = { id: workspaceId, ...allowedWorkspaces(userId, action) };
  const workspace = isId(workspaceId) && (await db.workspace.findFirst({ where }));
  if (!workspace) throw new UserError("not-found", "This workspace does not exist, or you do not have access to it.");
  return workspace;
}

/** Call it once access has been granted. */
export async function roleIn({ db, userId }: Asker, workspaceId: string): Promise<Role> {
  const membership = await db.membership.findUnique({ where: { workspaceId_userId: { workspaceId, userId } } });
  if (!membership) throw new UserError("not-found", "You no longer have access to this workspace.");
  return membership.role;
}

export async function isAdmin({ db, userId }: VisitorContext): Promise<boolean> {
  return userId !== undefined && (await db.user.count({ where: { id: userId, isAdmin: true } })) > 0;
}

export async function requireAdmin(ctx: SignedInContext): Promise<void> {
  if (!(await isAdmin(ctx))) throw new UserError("forbidden", "Only an administrator of this server can do that.");
}

/** Ids come from addresses that people type, and Postgres raises an error on a malformed one. */
export function isId(text: string): boolean {
  return z.guid().safeParse(text).success;
}
