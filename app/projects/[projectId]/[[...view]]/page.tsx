import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Designer } from "@/components/designer/designer";
import { requirePageUser } from "@/server/http/page-session";

export const metadata: Metadata = { title: "Designer" };

export default async function DesignerPage({
  params,
}: PageProps<"/projects/[projectId]/[[...view]]">): Promise<ReactNode> {
  const { projectId, view = [] } = await params;
  await requirePageUser(["/projects", projectId, ...view].join("/"));
  return <Designer key={projectId} projectId={projectId} />;
}
