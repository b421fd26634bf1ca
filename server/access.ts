import { z } from "zod";
import { parseSpec, type Spec } from "@/spec";
import type { Db, Transaction } from "./db";
import { UserError } from "./errors";
import type { ApiToken, Prisma, Role, TokenScope, Workspace } from "./generated/prisma/client";

/** What an API token leaves of its user's access. */
export type TokenGrant = Pick<ApiToken, "id" | "scopes" | "workspaceId" | "projectId" | "expiresAt">;

type Who = { userId: string; token?: TokenGrant };

/** `sessionId` is set for those who signed in with a password, and their streams end with that session. */
export type SignedInContext = Who & { db: Db; sessionId?: string };

/** Access can also be checked inside a transaction, after taking a lock. */
type Asker = Who & { db: Transaction };

/** For what is open without an account too. */
export type VisitorContext = { db: Db; userId: string | undefined; token?: TokenGrant };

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

/** No token may take an action that is missing here. Whoever changes something sees the outcome. */
const SCOPES_FOR: Partial<Record<ProjectAction, TokenScope[]>> = {
  view: ["read", "write", "build", "release"],
  edit: ["write"],
  build: ["build"],
  share: ["release"],
};

/** A project without its spec, which can be large and which most callers do not need. */
export type ProjectRecord = Prisma.ProjectGetPayload<{ omit: { spec: true } }>;
export type BuildRecord = Prisma.BuildGetPayload<{ omit: { spec: true } }>;

/** The access rule: the projects on which a user may take an action. A deleted one can only be restored. */
export function allowedProjects(asker: Who | string, action: ProjectAction): Prisma.ProjectWhereInput {
  // A bare id stands for the whole account. On behalf of a request, pass its context.
  const who: Who = typeof asker === "string" ? { userId: asker } : asker;
  return {
    workspace: workspacesInReach(who, action),
    // Under AND, so that it holds beside an `id` of the caller's.
    AND: who.token?.projectId ? [{ id: who.token.projectId }] : [],
    ...(action === "restore" ? {} : { deletedAt: null }),
  };
}

/** Missing and forbidden look the same from outside. */
function noSuchProject(): UserError {
  return new UserError("not-found", "This project does not exist, or you do not have access to it.");
}

/** Services reach a project only through here, or through the next function. */
export async function requireProject(
  { db, ...who }: Asker,
  projectId: string,
  action: ProjectAction,
): Promise<ProjectRecord> {
  const where = { id: projectId, ...allowedProjects(who, action) };
  const project = isId(projectId) && (await db.project.findFirst({ where, omit: { spec: true } }));
  if (!project) throw noSuchProject();
  return project;
}

export async function requireProjectSpec(
  { db, ...who }: Asker,
  projectId: string,
  action: ProjectAction,
): Promise<{ revision: number; spec: Spec }> {
  const where = { id: projectId, ...allowedProjects(who, action) };
  const project = isId(projectId) && (await db.project.findFirst({ where, select: { revision: true, spec: true } }));
  if (!project) throw noSuchProject();
  return { revision: project.revision, spec: parseSpec(project.spec) };
}

/** A build is open to those who may take the action on its project. */
export async function requireBuild(
  { db, ...who }: SignedInContext,
  buildId: string,
  action: ProjectAction,
): Promise<BuildRecord & { project: { workspaceId: string } }> {
  const where = { id: buildId, project: allowedProjects(who, action) };
  const include = { project: { select: { workspaceId: true } } };
  const build = isId(buildId) && (await db.build.findFirst({ where, include, omit: { spec: true } }));
  if (!build) throw new UserError("not-found", "This build does not exist, or you do not have access to it.");
  return build;
}

function workspacesInReach({ userId, token }: Who, action: ProjectAction): Prisma.WorkspaceWhereInput {
  const isInScope = !token || SCOPES_FOR[action]?.some((scope) => token.scopes.includes(scope));
  return {
    memberships: { some: { userId, role: { in: isInScope ? ROLES_FOR[action] : [] } } },
    AND: token?.workspaceId ? [{ id: token.workspaceId }] : [],
  };
}

/** The workspaces in which a user may take an action. A token for one project has none. */
export function allowedWorkspaces(who: Who, action: ProjectAction): Prisma.WorkspaceWhereInput {
  return who.token?.projectId ? { AND: [{ id: { in: [] } }] } : workspacesInReach(who, action);
}

export async function requireWorkspace(
  { db, ...who }: Asker,
  workspaceId: string,
  action: ProjectAction,
): Promise<Workspace> {
  const where = { id: workspaceId, ...allowedWorkspaces(who, action) };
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

export async function isAdmin({ db, userId, token }: VisitorContext): Promise<boolean> {
  return !token && userId !== undefined && (await db.user.count({ where: { id: userId, isAdmin: true } })) > 0;
}

export async function requireAdmin(ctx: SignedInContext): Promise<void> {
  if (!(await isAdmin(ctx))) throw new UserError("forbidden", "Only an administrator of this server can do that.");
}

/** Ids come from addresses that people type, and Postgres raises an error on a malformed one. */
export function isId(text: string): boolean {
  return z.guid().safeParse(text).success;
}
