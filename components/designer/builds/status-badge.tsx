import { clsx } from "clsx";
import { Ban, CircleCheck, CircleX, Clock, LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import type { BuildView } from "@/server/routers";

const LOOKS = {
  queued: { label: "Queued", Icon: Clock, colors: "bg-sunken text-muted" },
  running: { label: "Building", Icon: LoaderCircle, colors: "bg-accent-soft text-accent-ink *:animate-spin" },
  succeeded: { label: "Ready", Icon: CircleCheck, colors: "bg-success-soft text-success" },
  failed: { label: "Failed", Icon: CircleX, colors: "bg-danger-soft text-danger" },
  cancelled: { label: "Cancelled", Icon: Ban, colors: "bg-sunken text-muted" },
};

export function StatusBadge({ status }: Pick<BuildView, "status">): ReactNode {
  const { label, Icon, colors } = LOOKS[status];
  return (
    <span
      className={clsx(
        "inline-flex shrink-0 items-center gap-1 rounded-full py-0.5 pr-2 pl-1.5 text-xs font-medium",
        colors,
      )}
    >
      <Icon aria-hidden className="size-3.5" />
      {label}
    </span>
  );
}
