import { clsx } from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import { Tooltip } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  primary: "bg-accent text-white shadow-xs not-disabled:hover:bg-accent-hover",
  danger: "bg-danger text-surface shadow-xs not-disabled:hover:bg-danger/90",
  secondary: "border border-line-strong bg-surface shadow-xs not-disabled:hover:bg-sunken",
  ghost: "text-muted not-disabled:hover:bg-sunken not-disabled:hover:text-ink",
};

const SIZES = {
  small: "h-7 gap-1.5 px-2.5 text-[13px]",
  medium: "h-9 gap-2 px-3.5",
  large: "h-11 gap-2 px-6 text-base",
};

const BASE =
  "inline-flex shrink-0 items-center justify-center rounded-lg font-medium whitespace-nowrap transition-colors";

type Look = { variant?: keyof typeof VARIANTS; size?: keyof typeof SIZES };

/** For links that look like buttons. */
export function buttonClass({ variant = "secondary", size = "medium" }: Look = {}): string {
  return clsx(BASE, "disabled:opacity-60", VARIANTS[variant], SIZES[size]);
}

type ButtonProps = ComponentProps<"button"> & Look & { icon?: LucideIcon; busy?: boolean };

export function Button({ variant, size, icon, busy, disabled, className, children, ...rest }: ButtonProps): ReactNode {
  const Icon = busy ? LoaderCircle : icon;
  return (
    <button
      type="button"
      disabled={disabled || busy}
      className={clsx(buttonClass({ variant, size }), className)}
      {...rest}
    >
      {Icon && <Icon aria-hidden className={clsx("size-4", busy && "animate-spin")} />}
      {children}
    </button>
  );
}

type IconButtonProps = ComponentProps<"button"> & { icon: LucideIcon; label: string };

export function IconButton({ icon: Icon, label, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger
        aria-label={label}
        className={clsx(BASE, VARIANTS.ghost, "size-7", className)}
        {...rest}
        type="button"
      >
        <Icon aria-hidden className="size-4" />
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content sideOffset={6} className="z-50 rounded-md bg-ink px-2 py-1 text-xs text-canvas">
          {label}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
