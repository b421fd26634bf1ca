import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TemplatePage } from "@/components/templates/template-page";

export const metadata: Metadata = { title: "Template", robots: { index: false } };

export default async function Template({ params }: PageProps<"/templates/[key]">): Promise<ReactNode> {
  const { key } = await params;
  return <TemplatePage key={key} templateKey={key} />;
}
