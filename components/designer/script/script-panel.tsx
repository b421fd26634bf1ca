import { PanelRight, X } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { IconButton } from "../../ui/button";
import { CopyButton } from "../../ui/copy-button";
import { ViewBoundary } from "../frame/view-host";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { useLayout, usePanelWidth } from "../state/layout";
import { PanelResizer } from "../views/panel-resizer";
import { ScriptBody } from "./script-body";
import { useScript } from "./use-script";

const DEFAULT_WIDTH = 400;
const ROOMY_WINDOW = 1600;

const usePanel = create<{ isOpen: boolean; hasCollapsedNav: boolean }>(() => ({
  isOpen: false,
  hasCollapsedNav: false,
}));

/** In a small window the navigation makes room for as long as the panel is open. */
function toggle(): void {
  const { isOpen, hasCollapsedNav } = usePanel.getState();
  const needsRoom = !isOpen && innerWidth < ROOMY_WINDOW && !useLayout.getState().isNavCollapsed;
  if (needsRoom || hasCollapsedNav) useLayout.setState({ isNavCollapsed: needsRoom });
  usePanel.setState({ isOpen: !isOpen, hasCollapsedNav: needsRoom });
}

export function ScriptPanelButton({ disabled }: { disabled: boolean }): ReactNode {
  const isOpen = usePanel((panel) => panel.isOpen);
  const label = "Script beside the designer";
  useCommands([{ label, icon: PanelRight, keys: ["Mod+U"], whileTyping: true, disabled, run: toggle }]);
  return (
    <IconButton
      icon={PanelRight}
      label={label}
      aria-pressed={isOpen}
      disabled={disabled}
      className="disabled:opacity-35 aria-pressed:bg-accent-soft aria-pressed:text-accent-ink"
      onClick={toggle}
    />
  );
}

function OpenPanel(): ReactNode {
  const { spec } = useDesigner();
  const live = useScript();
  const sizing = usePanelWidth("script", DEFAULT_WIDTH);
  return (
    <aside
      aria-label="Script"
      style={{ width: sizing.width }}
      className="relative flex shrink-0 flex-col border-l bg-surface"
    >
      <header className="flex h-12 shrink-0 items-center gap-1 border-b pr-2.5 pl-4">
        <h2 className="flex-1 font-semibold">Script</h2>
        {live.script && <CopyButton text={live.script.text} what="the script" />}
        <IconButton icon={X} label="Close the script" onClick={toggle} />
      </header>
      <ViewBoundary label="The script" spec={spec}>
        <ScriptBody {...live} isBeside />
      </ViewBoundary>
      <PanelResizer label="Resize the script" side="right" {...sizing} />
    </aside>
  );
}

export function ScriptPanel(): ReactNode {
  return usePanel((panel) => panel.isOpen) && <OpenPanel />;
}
