import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { DownloadPage } from "@/components/downloads/download-page";
import { getDb } from "@/server/db";
import { setPageStatus } from "@/server/http/page-status";
import { getPublicPage } from "@/server/services/downloads/public-page";

type Props = PageProps<"/d/[token]">;

export const dynamic = "force-dynamic";

const loadPage = cache((token: string) => getPublicPage(getDb(), token));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const page = await loadPage((await params).token);
  const title = "refusal" in page ? page.refusal.title : `Download ${page.builds[0]?.name}`;
  return { title: { absolute: title }, description: null, robots: { index: false, follow: false } };
}

export default async function PublicDownloadPage({ params }: Props): Promise<ReactNode> {
  const page = await loadPage((await params).token);
  if ("refusal" in page) setPageStatus(page.refusal.status);
  return <DownloadPage page={page} />;
}
