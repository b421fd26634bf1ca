"use client";

import { clsx } from "clsx";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { withNext } from "../account/next-path";
import { useOptionalUser } from "../account/user";
import { UserMenu } from "../account/user-menu";
import { buttonClass } from "../ui/button";
import { Logo } from "./logo";

const SECTIONS = [
  { href: "/projects", label: "Projects" },
  { href: "/templates", label: "Templates" },
];

function Sections(): ReactNode {
  const path = usePathname();
  return (
    <nav aria-label="Sections" className="flex gap-1 sm:ml-2 sm:border-l sm:pl-4">
      {SECTIONS.map(({ href, label }) => (
        <Link
          key={href}
          href={href}
          aria-current={path.startsWith(href) ? "page" : undefined}
          className={clsx(
            "rounded-lg px-3 py-1.5 font-medium text-muted",
            "hover:text-ink aria-[current=page]:bg-sunken aria-[current=page]:text-ink",
          )}
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}

/** Without children, it shows the app's sections. */
export function TopBar({ children = <Sections /> }: { children?: ReactNode }): ReactNode {
  const user = useOptionalUser();
  const path = usePathname();
  return (
    <header className="flex h-14 shrink-0 items-center gap-3 border-b bg-surface px-4">
      <Link href="/" className="shrink-0 rounded-md">
        <Logo compact />
      </Link>
      <div className="flex min-w-0 flex-1 items-center gap-3">{children}</div>
      {user ? (
        <UserMenu />
      ) : (
        <Link href={withNext("/sign-in", path)} className={buttonClass()}>
          Sign in
        </Link>
      )}
    </header>
  );
}
