import { clsx } from "clsx";
import { AppWindow } from "lucide-react";
import Image from "next/image";
import type { ReactNode } from "react";
import { assetUrl } from "../api";

type Look = { size: number; className?: string };

export function ProductIcon({ projectId, icon, ...look }: Look & { projectId: string; icon: string }): ReactNode {
  return <IconPicture src={icon && assetUrl(projectId, icon)} {...look} />;
}

/** With an empty `src`, it shows a stand-in. */
export function IconPicture({ src, size, className }: Look & { src: string }): ReactNode {
  const box = { width: size, height: size };
  if (src) return <Image unoptimized alt="" src={src} {...box} style={box} className={clsx("shrink-0", className)} />;
  return (
    <span
      style={box}
      className={clsx("grid shrink-0 place-items-center rounded-[22%] bg-slate-500 text-white", className)}
    >
      <AppWindow aria-hidden size={size * 0.6} />
    </span>
  );
}
