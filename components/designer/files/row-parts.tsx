import { clsx } from "clsx";
import { AppWindow, File, Folder } from "lucide-react";
import type { ReactNode } from "react";
import { toTyped } from "@/spec/text/template";
import { useDesigner } from "../state/designer-context";

type NameProps = { name: string; isFolder: boolean; leftOut?: boolean };

export function FileName({ name, isFolder, leftOut }: NameProps): ReactNode {
  const Icon = isFolder ? Folder : /\.exe$/i.test(name) ? AppWindow : File;
  const colour = isFolder && !leftOut ? "fill-amber-400/40 text-amber-500" : "text-muted";
  return (
    <>
      <Icon aria-hidden className={clsx("size-4 shrink-0", colour, leftOut && "opacity-50")} />
      <span title={name} className={clsx("min-w-12 truncate", leftOut && "text-muted line-through")}>
        {name}
      </span>
    </>
  );
}

export function Badge({ accent, children }: { accent?: boolean; children: string }): ReactNode {
  const colours = accent ? "bg-accent-soft text-accent-ink" : "bg-sunken text-muted";
  return (
    <span
      title={children}
      className={clsx("max-w-32 min-w-8 shrink-[4] truncate rounded-full px-2 py-0.5 text-xs font-medium", colours)}
    >
      {children}
    </span>
  );
}

export function ComponentBadge({ id }: { id: string | undefined }): ReactNode {
  const component = useDesigner().spec.components.find((each) => each.id === id);
  return component && <Badge accent>{toTyped(component.label) || "Unnamed"}</Badge>;
}

export function Aside({ children }: { children: ReactNode }): ReactNode {
  return <span className="ml-auto shrink-0 pl-2 text-xs text-muted tabular-nums">{children}</span>;
}
