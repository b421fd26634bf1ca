import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AdminPage } from "@/components/admin/admin-page";
import { requirePageUser } from "@/server/http/page-session";

export const metadata: Metadata = { title: "Administration" };

export default async function Admin(): Promise<ReactNode> {
  await requirePageUser("/admin");
  return <AdminPage />;
}
