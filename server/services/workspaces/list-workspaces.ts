import type { SignedInContext } from "../../access";
import type { Role } from "../../generated/prisma/client";
import { ensureOwnWorkspace } from "../own-workspace";
import { nameFor, WITH_OWN_USER } from "./workspace-name";

/** `isOwn` marks the workspace that the account got at sign-up. */
export type WorkspaceSummary = { id: string; name: string; role: Role; isOwn: boolean };

/** The user's own first, then by name. */
export async function listWorkspaces({ db, userId }: SignedInContext): Promise<WorkspaceSummary[]> {
  const ownId = await ensureOwnWorkspace(db, userId);
  const memberships = await db.membership.findMany({
    where: { userId },
    include: { workspace: { include: WITH_OWN_USER } },
  });
  return memberships
    .map(({ role, workspace }) => ({
      id: workspace.id,
      name: nameFor(userId, workspace),
      role,
      isOwn: workspace.id === ownId,
    }))
    .sort((a, b) => Number(b.isOwn) - Number(a.isOwn) || a.name.localeCompare(b.name));
}
