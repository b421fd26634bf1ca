"use client";

import type { ReactNode } from "react";
import { DeadEnd } from "@/components/shell/dead-end";

export default function ErrorPage(): ReactNode {
  return (
    <DeadEnd title="Something went wrong" onRetry={() => location.reload()}>
      This page could not be shown. Your projects are safe.
    </DeadEnd>
  );
}
