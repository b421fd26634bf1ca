import type { Spec } from "@/spec";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import type { SigningMethod } from "../../generated/prisma/client";
import { asRefusal, mayUseCommand, openWorkspaceKey } from "./workspace-key";

/** How a build that is queued now will be signed. A key that cannot sign is refused, never passed over. */
export async function chooseSigningMethod(
  tx: Transaction,
  projectId: string,
  { install }: Spec,
): Promise<SigningMethod | null> {
  if (install.signing === "never") return null;
  const { workspaceId } = await tx.project.findUniqueOrThrow({
    where: { id: projectId },
    select: { workspaceId: true },
  });
  if (await openWorkspaceKey(tx, workspaceId).catch(asRefusal)) return "key";
  if (mayUseCommand(workspaceId)) return "command";
  if (install.signing === "auto") return null;
  throw new UserError(
    "invalid",
    "This project is always signed, but its workspace has no key. An owner can add one on the workspace's page.",
  );
}
