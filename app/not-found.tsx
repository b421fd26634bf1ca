import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";

export const metadata: Metadata = { title: "There is no such page" };

export default function NotFound(): ReactNode {
  return (
    <DeadEnd title="There is no such page">The address may be mistyped, or the page may have been removed.</DeadEnd>
  );
}
