import { Eye } from "lucide-react";
import type { ReactNode } from "react";

export function ViewOnlyBar(): ReactNode {
  return (
    <p role="status" className="flex shrink-0 items-center gap-2 border-b bg-accent-soft px-4 py-1.5 text-[13px]">
      <Eye aria-hidden className="size-4 shrink-0 text-accent-ink" />
      <b className="shrink-0 font-semibold">View only.</b>
      You can look at everything, export the project and download its installers. An owner can make you an editor.
    </p>
  );
}
