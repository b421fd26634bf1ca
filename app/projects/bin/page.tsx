import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BinPage } from "@/components/projects/bin-page";
import { requirePageUser } from "@/server/http/page-session";

export const metadata: Metadata = { title: "Bin" };

export default async function Bin(): Promise<ReactNode> {
  await requirePageUser("/projects/bin");
  return <BinPage />;
}
