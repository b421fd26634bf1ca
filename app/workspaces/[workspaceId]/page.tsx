import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WorkspacePage } from "@/components/workspaces/workspace-page";
import { requirePageUser } from "@/server/http/page-session";

export const metadata: Metadata = { title: "Workspace" };

export default async function Workspace({ params }: PageProps<"/workspaces/[workspaceId]">): Promise<ReactNode> {
  const { workspaceId } = await params;
  await requirePageUser(`/workspaces/${workspaceId}`);
  return <WorkspacePage workspaceId={workspaceId} />;
}
