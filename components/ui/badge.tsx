import { clsx } from "clsx";
import type { ReactNode } from "react";

const TONES = {
  plain: "bg-sunken text-muted",
  accent: "bg-accent-soft text-accent-ink",
  caution: "bg-caution-soft text-caution",
  danger: "bg-danger-soft text-danger",
};

export function Badge({ tone = "plain", children }: { tone?: keyof typeof TONES; children: ReactNode }): ReactNode {
  return <span className={clsx("truncate rounded-md px-1.5 py-0.5 text-xs font-medium", TONES[tone])}>{children}</span>;
}
