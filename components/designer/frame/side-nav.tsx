import { LoaderCircle } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import { SeverityIcon } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";
import { type ViewName, viewOf } from "../state/places";
import { VIEW_GROUPS, VIEW_NAMES, VIEWS } from "./views";

function Marker({ view }: { view: ViewName }): ReactNode {
  const { spec, context, problems, builds, upload } = useDesigner();
  if ((view === "builds" && builds.isBuilding) || (view === "files" && upload.progress)) {
    return <LoaderCircle aria-hidden className="size-4 animate-spin text-accent-ink" />;
  }
  // A project without files is new, not wrong.
  if (context.payload.files.length === 0) return null;
  const worst = problems.find(({ field }) => field && viewOf(field) === view);
  if (worst) return <SeverityIcon severity={worst.severity} />;
  const counts: Partial<Record<ViewName, number>> = {
    files: context.payload.files.length,
    shortcuts: spec.shortcuts.length,
    registry: spec.registry.length,
    run: spec.run.length,
  };
  const count = counts[view];
  return count ? (
    <span className="text-xs font-normal text-muted tabular-nums">{count.toLocaleString("en")}</span>
  ) : null;
}

function NavLink({ view, isCurrent }: { view: ViewName; isCurrent: boolean }): ReactNode {
  const { navigation } = useDesigner();
  const { label, icon: Icon } = VIEWS[view];
  function onClick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigation.open(view);
  }
  return (
    <a
      href={navigation.hrefOf(view)}
      aria-current={isCurrent ? "page" : undefined}
      onClick={onClick}
      className="flex h-7.5 items-center gap-2.5 rounded-lg px-2.5 hover:bg-sunken aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent-ink"
    >
      <Icon aria-hidden className="size-4 shrink-0 opacity-75" />
      <span className="flex-1 truncate">{label}</span>
      <Marker view={view} />
    </a>
  );
}

export function SideNav({ current }: { current: ViewName }): ReactNode {
  return (
    <nav aria-label="Designer" className="w-48 shrink-0 space-y-2.5 overflow-y-auto border-r bg-surface px-3 py-3">
      {VIEW_GROUPS.map((group) => (
        <div key={group}>
          <p className="eyebrow px-2.5 pb-0.5">{group}</p>
          {VIEW_NAMES.filter((view) => VIEWS[view].group === group).map((view) => (
            <NavLink key={view} view={view} isCurrent={view === current} />
          ))}
        </div>
      ))}
    </nav>
  );
}
