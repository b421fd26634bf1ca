import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { TemplatePage } from "@/components/templates/template-page";
import { getSessionUser } from "@/server/auth";
import { getDb } from "@/server/db";
import { toPublicError } from "@/server/errors";
import { setPageStatus } from "@/server/http/page-status";
import { requireTemplate } from "@/server/services/templates/access";

export const metadata: Metadata = { title: "Template", robots: { index: false } };

async function requireVisible(key: string): Promise<void> {
  const user = await getSessionUser(await headers());
  await requireTemplate({ db: getDb(), userId: user?.id }, key);
}

export default async function Template({ params }: PageProps<"/templates/[key]">): Promise<ReactNode> {
  const { key } = await params;
  // The page itself says what is wrong, and the layout answers for an outage.
  const fault = await requireVisible(key).catch(toPublicError);
  if (fault && fault.status === 404) setPageStatus(404);
  return <TemplatePage key={key} templateKey={key} />;
}
