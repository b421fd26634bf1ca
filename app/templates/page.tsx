import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Gallery } from "@/components/templates/gallery";

export const metadata: Metadata = { title: "Templates" };

export default function TemplatesPage(): ReactNode {
  return <Gallery />;
}
