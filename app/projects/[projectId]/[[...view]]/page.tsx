import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Designer } from "@/components/designer/designer";

export const metadata: Metadata = { title: "Designer" };

export default async function DesignerPage({ params }: { params: Promise<{ projectId: string }> }): Promise<ReactNode> {
  const { projectId } = await params;
  return <Designer key={projectId} projectId={projectId} />;
}
