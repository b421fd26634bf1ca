import { clsx } from "clsx";
import { AppWindow } from "lucide-react";
import Image from "next/image";
import type { ReactNode } from "react";
import { assetUrl } from "../api";

type Props = { projectId: string; icon: string; size: number; className?: string };

export function ProductIcon({ projectId, icon, size, className }: Props): ReactNode {
  const box = { width: size, height: size };
  if (icon)
    return (
      <Image
        unoptimized
        alt=""
        src={assetUrl(projectId, icon)}
        {...box}
        style={box}
        className={clsx("shrink-0", className)}
      />
    );
  return (
    <span
      style={box}
      className={clsx("grid shrink-0 place-items-center rounded-[22%] bg-slate-500 text-white", className)}
    >
      <AppWindow aria-hidden size={size * 0.6} />
    </span>
  );
}
