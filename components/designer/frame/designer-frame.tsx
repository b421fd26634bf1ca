import Link from "next/link";
import type { ReactNode } from "react";
import { projectTitle } from "../../format";
import { TabTitle } from "../../shell/tab-title";
import { TopBar } from "../../shell/top-bar";
import { ProductIcon } from "../../ui/product-icon";
import { BuildButton } from "../builds/build-button";
import { ExportButton } from "../exchange/export-button";
import { ImportReportDialog } from "../exchange/import-report";
import { ScriptPanel, ScriptPanelButton } from "../script/script-panel";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { showProblems } from "../state/problems-panel-state";
import { useCommandKeys } from "../state/use-command-keys";
import { AfterTyping } from "../views/after-typing";
import { ConflictBar } from "./conflict-bar";
import { PaletteButton } from "./palette/palette-button";
import { Presence } from "./presence";
import { ProblemsPanel } from "./problems/problems-panel";
import { SaveStatus } from "./save-status";
import { SideNav } from "./side-nav";
import { UndoButtons } from "./undo-buttons";
import { ViewHost } from "./view-host";
import { ViewOnlyBar } from "./view-only-bar";
import { VIEW_NAMES, VIEWS } from "./views";

export function DesignerFrame(): ReactNode {
  const { projectId, context, manifestId, navigation, canEdit } = useDesigner();
  const view = VIEW_NAMES.find((name) => name === navigation.viewInAddress) ?? (manifestId ? "product" : "files");
  const { name, version, icon } = context.spec.product;

  useCommandKeys();
  useCommands([
    {
      label: "Try it",
      icon: VIEWS.trial.icon,
      keys: ["Mod+I"],
      whileTyping: true,
      disabled: view === "trial",
      run: () => navigation.open("trial"),
    },
  ]);

  return (
    <div className="flex h-dvh min-w-4xl flex-col">
      <TabTitle name={projectTitle(name)} />
      <TopBar>
        <Link href="/projects" className="ml-2 border-l pl-5 text-muted hover:text-ink">
          Projects
        </Link>
        <span aria-hidden className="text-line-strong">
          /
        </span>
        <ProductIcon projectId={projectId} icon={icon} size={20} />
        <span className="-ml-1 truncate font-medium">{projectTitle(name)}</span>
        {version && (
          <span className="max-w-48 shrink-0 truncate rounded-md bg-sunken px-1.5 py-0.5 text-xs text-muted">
            {version}
          </span>
        )}
        <SaveStatus />
        <Presence />
        {canEdit && <UndoButtons />}
        <ScriptPanelButton disabled={view === "script"} />
        <PaletteButton />
        <ExportButton />
        <BuildButton onErrors={() => showProblems()} />
      </TopBar>
      <ImportReportDialog />
      <div className="flex min-h-0 flex-1">
        <AfterTyping>
          <SideNav current={VIEWS[view].partOf ?? view} />
        </AfterTyping>
        <div className="flex min-w-0 flex-1 flex-col">
          {canEdit ? <ConflictBar /> : <ViewOnlyBar />}
          <main className="flex min-h-0 flex-1">
            <ViewHost view={view} />
          </main>
          <ProblemsPanel />
        </div>
        {view !== "script" && <ScriptPanel />}
      </div>
    </div>
  );
}
