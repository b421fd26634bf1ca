import Image from "next/image";
import type { ReactNode } from "react";

/** A `compact` one drops its name on a phone. */
export function Logo({ compact }: { compact?: boolean }): ReactNode {
  return (
    <span className="flex items-center gap-2.5 text-[15px] font-semibold tracking-tight">
      <Image unoptimized alt="" src="/icon.svg" width={26} height={26} />
      <span className={compact ? "max-sm:sr-only" : undefined}>Setupsmith</span>
    </span>
  );
}
