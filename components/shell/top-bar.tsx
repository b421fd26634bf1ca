import Link from "next/link";
import type { ReactNode } from "react";
import { UserMenu } from "../account/user-menu";
import { Logo } from "./logo";

export function TopBar({ children }: { children?: ReactNode }): ReactNode {
  return (
    <header className="flex h-14 shrink-0 items-center gap-3 border-b bg-surface px-4">
      <Link href="/projects" className="shrink-0 rounded-md">
        <Logo />
      </Link>
      <div className="flex min-w-0 flex-1 items-center gap-3">{children}</div>
      <UserMenu />
    </header>
  );
}
