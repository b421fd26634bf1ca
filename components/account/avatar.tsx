import { clsx } from "clsx";
import type { ReactNode } from "react";

const COLOURS = ["bg-blue-700", "bg-emerald-700", "bg-amber-700", "bg-rose-700", "bg-violet-700", "bg-cyan-700"];

/** A person's initial, in a colour that their id decides. */
export function Avatar({ id, name }: { id: string; name: string }): ReactNode {
  const colour = COLOURS[Array.from(id).reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % COLOURS.length];
  return (
    <span
      aria-hidden
      className={clsx(
        "grid size-7 shrink-0 place-items-center rounded-full ring-2 ring-surface",
        "text-xs font-semibold text-white uppercase",
        colour,
      )}
    >
      {/[\p{L}\p{N}]/u.exec(name)?.[0] ?? "?"}
    </span>
  );
}

export function PersonLabel({ id, name, email }: { id: string; name: string; email: string }): ReactNode {
  return (
    <>
      <Avatar id={id} name={name} />
      <div className="min-w-0 flex-1 basis-40 *:truncate">
        <p className="font-medium">{name}</p>
        <p className="text-[13px] text-muted">{email}</p>
      </div>
    </>
  );
}
