import Image from "next/image";
import type { ReactNode } from "react";

export function Logo(): ReactNode {
  return (
    <span className="flex items-center gap-2.5 text-[15px] font-semibold tracking-tight">
      <Image unoptimized alt="" src="/icon.svg" width={26} height={26} />
      Setupsmith
    </span>
  );
}
