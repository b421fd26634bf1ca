import { Hammer } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { formatCount } from "../../format";
import { TopBar } from "../../shell/top-bar";
import { Button } from "../../ui/button";
import { ProductIcon } from "../../ui/product-icon";
import { useDesigner } from "../state/designer-context";
import { useCommandKeys } from "../state/use-command-keys";
import { ProblemsPanel } from "./problems-panel";
import { SaveStatus } from "./save-status";
import { SideNav } from "./side-nav";
import { UndoButtons } from "./undo-buttons";
import { VIEW_NAMES, VIEWS } from "./views";

export function DesignerFrame(): ReactNode {
  const { projectId, spec, manifestId, problems, navigation, builds, upload } = useDesigner();
  const [showsProblems, setShowsProblems] = useState(false);
  const view = VIEW_NAMES.find((name) => name === navigation.viewInAddress) ?? (manifestId ? "product" : "files");
  useCommandKeys();
  const { Content } = VIEWS[view];
  const { name, version, icon } = spec.product;

  function build(): void {
    const errors = problems.filter(({ severity }) => severity === "error");
    if (errors.length === 0) {
      builds.start(() => navigation.open("builds"));
      return;
    }
    setShowsProblems(true);
    if (errors[0]?.field) navigation.reveal(errors[0].field);
    toast.error(`Fix ${formatCount(errors.length, "error")} before you build.`);
  }

  return (
    <div className="flex h-dvh min-w-4xl flex-col">
      <TopBar>
        <Link href="/projects" className="ml-2 border-l pl-5 text-muted hover:text-ink">
          Projects
        </Link>
        <span aria-hidden className="text-line-strong">
          /
        </span>
        <ProductIcon projectId={projectId} icon={icon} size={20} />
        <span className="-ml-1 truncate font-medium">{name || "Untitled project"}</span>
        {version && (
          <span className="max-w-48 shrink-0 truncate rounded-md bg-sunken px-1.5 py-0.5 text-xs text-muted">
            {version}
          </span>
        )}
        <SaveStatus />
        <UndoButtons />
        <Button
          variant="primary"
          icon={Hammer}
          busy={builds.isStarting}
          disabled={upload.progress !== undefined}
          onClick={build}
        >
          Build
        </Button>
      </TopBar>
      <div className="flex min-h-0 flex-1">
        <SideNav current={view} />
        <div className="flex min-w-0 flex-1 flex-col">
          <main className="flex min-h-0 flex-1">
            <Content />
          </main>
          <ProblemsPanel open={showsProblems} onOpenChange={setShowsProblems} />
        </div>
      </div>
    </div>
  );
}
