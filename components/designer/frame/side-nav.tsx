import { clsx } from "clsx";
import { LoaderCircle, PanelLeftClose, PanelLeftOpen } from "lucide-react";
import { type MouseEvent, type ReactNode, useMemo } from "react";
import type { Severity } from "@/compiler/diagnostics/diagnostic";
import type { ListName } from "@/spec";
import { IconButton } from "../../ui/button";
import { SeverityIcon } from "../../ui/severity-icon";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { useLayout } from "../state/layout";
import { type ViewName, viewOf } from "../state/places";
import { VIEW_GROUPS, VIEW_NAMES, VIEWS } from "./views";

const COUNTED: Partial<Record<ViewName, ListName>> = {
  install: "requirements",
  wizard: "pages",
  components: "components",
  tasks: "tasks",
  languages: "languages",
  shortcuts: "shortcuts",
  registry: "registry",
  ini: "ini",
  run: "run",
  deletions: "deletions",
  recipes: "recipes",
  variables: "variables",
  code: "code",
};

type LinkProps = { view: ViewName; isCurrent: boolean; isCollapsed: boolean; worst: Severity | undefined };

function NavLink({ view, isCurrent, isCollapsed, worst }: LinkProps): ReactNode {
  const { spec, context, builds, upload, navigation } = useDesigner();
  const { label, icon: Icon } = VIEWS[view];
  const list = COUNTED[view];
  const count = view === "files" ? context.payload.files.length : list ? spec[list].length : 0;
  const isBusy = (view === "builds" && builds.isBuilding) || (view === "files" && upload.progress !== undefined);
  const marker = isCollapsed ? "absolute top-0 right-0 size-3!" : "size-3.5!";
  function onClick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigation.open(view);
  }
  return (
    <a
      href={navigation.hrefOf(view)}
      title={isCollapsed ? label : undefined}
      aria-current={isCurrent ? "page" : undefined}
      onClick={onClick}
      className={clsx(
        "relative flex h-[clamp(1.5rem,3.6vh,1.75rem)] items-center gap-2 rounded-lg px-2.5 -outline-offset-2",
        "hover:bg-sunken aria-[current]:bg-accent-soft aria-[current]:font-medium aria-[current]:text-accent-ink",
      )}
    >
      <Icon aria-hidden className="size-4 shrink-0 opacity-75" />
      <span className={isCollapsed ? "sr-only" : "flex-1 truncate"}>{label}</span>
      {isBusy && <LoaderCircle aria-hidden className={clsx(marker, "animate-spin text-accent-ink")} />}
      {worst && !isBusy && <SeverityIcon severity={worst} className={marker} />}
      {count > 0 && !isCollapsed && (
        <span className="text-xs font-normal text-muted tabular-nums">{count.toLocaleString("en")}</span>
      )}
    </a>
  );
}

export function SideNav({ current }: { current: ViewName }): ReactNode {
  const { problems, manifestId } = useDesigner();
  const isCollapsed = useLayout(({ isNavCollapsed }) => isNavCollapsed);
  const worstIn = useMemo(
    () => new Map(problems.toReversed().map(({ field, severity }) => [field && viewOf(field), severity])),
    [problems],
  );
  const toggle = {
    label: isCollapsed ? "Expand the navigation" : "Collapse the navigation",
    icon: isCollapsed ? PanelLeftOpen : PanelLeftClose,
    run: () => void useLayout.setState({ isNavCollapsed: !isCollapsed }),
  };
  useCommands([{ ...toggle, keys: ["Mod+\\"], whileTyping: true }]);

  return (
    <nav
      aria-label="Designer"
      className={clsx("flex shrink-0 flex-col border-r bg-surface", isCollapsed ? "w-13" : "w-48")}
    >
      <div className="min-h-0 flex-1 overflow-x-hidden overflow-y-auto px-2 pb-1">
        {VIEW_GROUPS.map((group) => (
          <div key={group} className={clsx(isCollapsed && "py-2 not-first:border-t")}>
            {!isCollapsed && <p className="eyebrow px-2.5 pt-2 pb-0.5 text-[11px]">{group}</p>}
            {VIEW_NAMES.filter((view) => VIEWS[view].group === group).map((view) => (
              <NavLink
                key={view}
                view={view}
                isCurrent={view === current}
                isCollapsed={isCollapsed}
                // A project without files is new, not wrong.
                worst={manifestId === null ? undefined : worstIn.get(view)}
              />
            ))}
          </div>
        ))}
      </div>
      <div className="box-content flex h-9 shrink-0 items-center border-t px-3">
        <IconButton icon={toggle.icon} label={toggle.label} onClick={toggle.run} />
      </div>
    </nav>
  );
}
