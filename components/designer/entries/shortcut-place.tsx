import { clsx } from "clsx";
import { Folder, type LucideIcon, SquareCheck } from "lucide-react";
import type { ReactNode } from "react";
import type { Spec } from "@/spec";
import { withFallbacks } from "@/spec/kinds/kind";
import { shortcut } from "@/spec/kinds/shortcut";
import { toTyped } from "@/spec/text/template";
import { ProductIcon } from "../../ui/product-icon";
import { useDesigner } from "../state/designer-context";
import { useEntryList } from "../views/entry-list";
import { ProblemMark } from "../views/problem-mark";
import { Badge, GateBadges } from "./entry-badges";
import { dropEdgeOf, EntryButton } from "./entry-button";
import type { Lane } from "./lanes";
import { shortcutTo, targetIcon } from "./shortcut-targets";
import { useLaneDrop } from "./use-lane-drop";

type ShortcutEntry = Spec["shortcuts"][number];

export type Place = Lane<ShortcutEntry> & {
  label: string;
  icon: LucideIcon;
  hint: string;
  isGrid?: boolean;
  area: string;
};

function ShortcutFace({ entry, isGrid }: { entry: ShortcutEntry; isGrid?: boolean }): ReactNode {
  const { projectId, spec, context } = useDesigner();
  const { name, folder, subfolder, location } = withFallbacks(shortcut, entry, context);
  const Icon = targetIcon(entry.target);
  const inside = { startMenu: subfolder, folder, desktop: "", startup: "" }[location];
  return (
    <>
      {entry.target === "" ? (
        <ProductIcon projectId={projectId} icon={spec.product.icon} size={isGrid ? 36 : 24} />
      ) : (
        <span
          className={clsx(
            "grid shrink-0 place-items-center rounded-md border bg-surface",
            isGrid ? "size-9" : "size-6",
          )}
        >
          <Icon aria-hidden className={clsx("text-accent-ink", isGrid ? "size-5" : "size-3.5")} />
        </span>
      )}
      <span className={isGrid ? "line-clamp-2 text-center text-xs wrap-anywhere" : "min-w-0 flex-1"}>
        <span className={clsx(!isGrid && "block truncate")}>{toTyped(name)}</span>
        {inside && (
          <span className="flex items-center gap-1 text-xs text-muted">
            <Folder aria-hidden className="size-3 shrink-0" />
            <span className="truncate">{toTyped(inside)}</span>
          </span>
        )}
      </span>
      <span className="flex items-center gap-1 empty:hidden">
        {entry.offer !== "always" && <Badge icon={SquareCheck} text="People choose" iconOnly />}
        <GateBadges entry={entry} iconOnly />
        <ProblemMark owner={{ list: "shortcuts", id: entry.id }} />
      </span>
    </>
  );
}

/** A sketch of the Start menu, the desktop or a folder, which takes programs and shortcuts. */
export function ShortcutPlace({ place }: { place: Place }): ReactNode {
  const { context } = useDesigner();
  const { selected, add } = useEntryList("shortcuts");
  const { entries, isGrid, label } = place;
  const { ref, isOver, gap } = useLaneDrop(place, {
    isGrid,
    onOther: ({ ids: [target = ""] }, before) => add({ ...shortcutTo(target, context), ...place.values }, before),
  });
  return (
    <section
      ref={ref}
      aria-label={label}
      className={clsx("card flex min-w-0 flex-col overflow-hidden outline-accent", place.area, isOver && "outline-2")}
    >
      <h2 className="flex items-center gap-2 border-b px-3.5 py-2 font-semibold">
        <place.icon aria-hidden className="size-4 text-muted" />
        {label}
      </h2>
      <div className={clsx("flex flex-1 flex-col p-1.5", isGrid && "bg-linear-to-br from-accent-soft to-success-soft")}>
        {entries.length === 0 && (
          <p className="m-auto p-3 text-center text-[13px] text-balance text-muted">{place.hint}</p>
        )}
        <ul className={clsx("empty:hidden", isGrid && "flex flex-wrap gap-1")}>
          {entries.map((entry, index) => (
            <li key={entry.id}>
              <EntryButton
                list="shortcuts"
                id={entry.id}
                label={toTyped(withFallbacks(shortcut, entry, context).name)}
                isSelected={entry.id === selected?.id}
                dropEdge={dropEdgeOf(gap, index, entries.length, isGrid)}
                className={clsx(
                  "flex items-center rounded-lg",
                  isGrid
                    ? clsx(
                        "w-22 flex-col gap-1.5 p-2 ring-accent",
                        "hover:bg-surface/60 aria-[current=true]:bg-surface/80 aria-[current=true]:ring-1",
                      )
                    : "w-full gap-2.5 px-2 py-1.5 hover:bg-sunken aria-[current=true]:bg-accent-soft",
                )}
              >
                <ShortcutFace entry={entry} isGrid={isGrid} />
              </EntryButton>
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}
