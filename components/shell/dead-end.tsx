"use client";

import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { Button, buttonClass } from "../ui/button";
import { NoticePage } from "./notice-page";

type Props = { title: string; children: ReactNode; onRetry?: () => void };

export function DeadEnd({ title, children, onRetry }: Props): ReactNode {
  const action = (
    <>
      {onRetry && <Button onClick={onRetry}>Try again</Button>}
      {/* A fresh load, since the router would keep a broken page at the same address. */}
      <a href="/projects" className={buttonClass({ variant: "primary" })}>
        Go to your projects
      </a>
    </>
  );
  return (
    <NoticePage icon={Compass} title={title} action={action}>
      {children}
    </NoticePage>
  );
}
