import { FileCode, FolderGit2, LayoutTemplate, Share } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { toast } from "sonner";
import { checkSpec } from "@/spec";
import { configurationOf } from "@/spec/configurations/choose";
import { messageOf } from "../../api";
import { formatCount } from "../../format";
import { Button } from "../../ui/button";
import { Menu } from "../../ui/menu";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { showProblems } from "../state/problems-panel-state";
import { useMissingSources } from "./missing-sources";

const PublishDialog = lazy(async () => ({
  default: (await import("../../templates/publish/publish-dialog")).PublishDialog,
}));

/** The browser saves it as it streams. It would not tell why one is refused, so that is asked first. */
async function download(url: string): Promise<void> {
  if (!(await fetch(url, { method: "HEAD" })).ok) throw new Error((await (await fetch(url)).json()).message);
  Object.assign(document.createElement("a"), { href: url, download: "" }).click();
}

export function ExportButton(): ReactNode {
  const { projectId, spec, context, flush, problems, canEdit } = useDesigner();
  const [isPublishing, setPublishing] = useState(false);
  const missing = useMissingSources();
  const chosen = configurationOf(context.spec);

  function save(address: string): void {
    flush()
      .then(() => download(`/api/projects/${projectId}/export/${address}`))
      .catch((error: unknown) => toast.error(`Nothing was exported. ${messageOf(error)}`));
  }

  function saveScript(): void {
    const errors = checkSpec(spec, context, { configuration: chosen?.id }).filter(
      ({ severity }) => severity === "error",
    );
    if (errors.length > 0) {
      showProblems();
      toast.error(`Fix ${formatCount(errors.length, "error")} first, or the script would not build.`);
      return;
    }
    save(chosen ? `script?configuration=${chosen.id}` : "script");
    if (missing.length > 0) toast.warning("The script will build once its missing sources are in the files folder.");
    else if (problems.some(({ severity }) => severity === "error")) {
      toast.warning("The script is exported with its errors, and will build once they are fixed.");
    }
  }

  const items = [
    {
      label: "Inno Setup script",
      help: `A zip of setup.iss and its files${chosen ? `, as ${chosen.name}` : ""}, for the official compiler.`,
      icon: FileCode,
      run: saveScript,
    },
    {
      label: "Project folder",
      help: "A zip of the whole design, for git and the command line. It imports back.",
      icon: FolderGit2,
      run: () => save("project"),
    },
  ];
  const publish = {
    label: "Publish as a template",
    help: "For your workspace, by a link, or for everyone on this server.",
    icon: LayoutTemplate,
    disabled: !canEdit,
    run: () => setPublishing(true),
  };
  useCommands([...items.map((item) => ({ ...item, label: `Export: ${item.label}` })), publish]);
  return (
    <>
      <Menu items={[...items, publish]}>
        <Button icon={Share}>Export</Button>
      </Menu>
      <Suspense>{isPublishing && <PublishDialog onClose={() => setPublishing(false)} />}</Suspense>
    </>
  );
}
