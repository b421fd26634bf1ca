import { clsx } from "clsx";
import { Progress } from "radix-ui";
import type { ReactNode } from "react";

/** Without a fraction, the bar only shows that work goes on. */
export function ProgressBar({ fraction, label }: { fraction?: number; label: string }): ReactNode {
  const percent = fraction === undefined ? undefined : Math.round(Math.min(fraction, 1) * 100);
  return (
    <Progress.Root value={percent} aria-label={label} className="h-1.5 w-full overflow-hidden rounded-full bg-sunken">
      <Progress.Indicator
        className={clsx("h-full rounded-full bg-accent transition-[width]", percent === undefined && "animate-pulse")}
        style={{ width: `${percent ?? 100}%` }}
      />
    </Progress.Root>
  );
}
