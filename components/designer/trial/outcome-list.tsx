import { useVirtualizer } from "@tanstack/react-virtual";
import { ChefHat, Database, Eraser, File, FileCog, Folder, Link2, type LucideIcon, Play } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState } from "react";
import type { Area, Effect } from "@/spec/trial/outcome";
import { Button } from "../../ui/button";
import { useDesigner } from "../state/designer-context";

const AREAS: Record<Area, { label: string; icon: LucideIcon }> = {
  deletions: { label: "Deleted first", icon: Eraser },
  folders: { label: "Folders", icon: Folder },
  files: { label: "Files", icon: File },
  shortcuts: { label: "Shortcuts", icon: Link2 },
  registry: { label: "Registry", icon: Database },
  ini: { label: "INI values", icon: FileCog },
  run: { label: "Programs run", icon: Play },
  recipes: { label: "Recipes", icon: ChefHat },
};

function EffectRow({ effect: { area, owner, place, name, value, note, byCode } }: { effect: Effect }): ReactNode {
  const { navigation } = useDesigner();
  const { label, icon: Icon } = AREAS[area];
  return (
    <button
      type="button"
      data-area={area}
      onClick={() => navigation.reveal(owner)}
      className="flex w-full gap-2.5 px-4 py-1.5 text-left -outline-offset-2 hover:bg-sunken"
    >
      <Icon aria-label={label} className="mt-0.5 size-4 shrink-0 text-muted" />
      <span className="min-w-0 flex-1 font-mono text-[13px] whitespace-pre-wrap wrap-anywhere">
        <span data-part="place" className="block">
          {place}
        </span>
        {name !== undefined && (
          <span data-part="name" className="text-muted">
            {name || "(Default)"}
          </span>
        )}
        {name !== undefined && value !== undefined && <span className="text-muted"> = </span>}
        {value !== undefined && (
          <span data-part="value" className="text-accent-ink">
            {value}
          </span>
        )}
      </span>
      {note && <span className="max-w-1/3 text-xs text-muted wrap-anywhere">{note}</span>}
      {byCode && (
        <span className="h-fit shrink-0 rounded-full bg-caution-soft px-2 py-0.5 text-xs font-medium text-caution">
          Your code decides
        </span>
      )}
    </button>
  );
}

/** What the run would change. A click on a line goes to the entry behind it. */
export function OutcomeList({ effects }: { effects: readonly Effect[] }): ReactNode {
  const [area, setArea] = useState<Area>();
  const groups = useMemo(() => {
    const all = (Object.keys(AREAS) as Area[]).map((name) => ({
      name,
      own: effects.filter((effect) => effect.area === name),
    }));
    return all.filter(({ own }) => own.length > 0);
  }, [effects]);
  const chosen = groups.find(({ name }) => name === area);
  const shown = chosen?.own ?? effects;
  const scroller = useRef<HTMLElement>(null);
  const list = useVirtualizer({
    count: shown.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 32,
    overscan: 20,
  });
  const filter = (name: Area | undefined, label: string, count: number): ReactNode => (
    <Button
      key={label}
      size="small"
      variant={name === chosen?.name ? "secondary" : "ghost"}
      aria-pressed={name === chosen?.name}
      onClick={() => setArea(name)}
    >
      {label} <span className="text-muted tabular-nums">{count.toLocaleString("en")}</span>
    </Button>
  );
  return (
    <div className="card flex min-h-0 flex-col overflow-hidden">
      <div className="flex flex-wrap gap-1 border-b p-2">
        {filter(undefined, "All", effects.length)}
        {groups.map(({ name, own }) => filter(name, AREAS[name].label, own.length))}
      </div>
      <section ref={scroller} aria-label="What Setup would do" className="min-h-0 overflow-y-auto py-1">
        <ul className="relative" style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index, start }) => (
            <li
              key={index}
              ref={list.measureElement}
              data-index={index}
              className="absolute inset-x-0"
              style={{ top: start }}
            >
              <EffectRow effect={shown[index] as Effect} />
            </li>
          ))}
        </ul>
      </section>
    </div>
  );
}
