import { Copy, Ellipsis, FolderOutput, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import type { ProjectSummary, WorkspaceSummary } from "@/server/routers";
import { api, queryClient, showFailure, trpc } from "../api";
import { Button, IconButton } from "../ui/button";
import { FormDialog } from "../ui/form-dialog";
import { Labelled } from "../ui/labelled";
import { Menu } from "../ui/menu";
import { Select } from "../ui/select";

const TRANSFERS = {
  duplicate: {
    title: "Duplicate project",
    action: "Duplicate",
    done: "Project duplicated",
    text: "The copy has no versions or builds. It gets a new App ID, so it installs beside the original.",
  },
  move: {
    title: "Move project",
    action: "Move",
    done: "Project moved",
    text: "Its files, versions and builds go with it. Only the members of that workspace will have access.",
  },
};

type Transfer = keyof typeof TRANSFERS;

function reloadList(): Promise<void> {
  return queryClient.invalidateQueries(trpc.project.list.pathFilter());
}

async function remove(projectId: string): Promise<void> {
  await api.project.delete.mutate({ projectId });
  await reloadList();
  const restore = (): Promise<void> => api.project.restore.mutate({ projectId }).then(reloadList, showFailure);
  toast("Project moved to the bin", { duration: 15_000, action: { label: "Undo", onClick: restore } });
}

type DialogProps = { transfer: Transfer; project: ProjectSummary; targets: WorkspaceSummary[]; onClose(): void };

function TransferDialog({ transfer, project, targets, onClose }: DialogProps): ReactNode {
  const first = targets.find(({ id }) => id === project.workspaceId) ?? targets[0];
  const [workspaceId, setWorkspaceId] = useState(first?.id ?? "");
  const { title, action, done, text } = TRANSFERS[transfer];
  const options = targets.map(({ id, name }) => ({ value: id, label: name }));
  async function run(): Promise<void> {
    await api.project[transfer].mutate({ projectId: project.id, workspaceId });
    toast.success(done);
    await reloadList();
  }
  return (
    <FormDialog title={title} action={action} onSubmit={run} onClose={onClose}>
      <Labelled label="To workspace" help={text}>
        {(id) => <Select id={id} value={workspaceId} options={options} onChange={setWorkspaceId} />}
      </Labelled>
    </FormDialog>
  );
}

type Props = { project: ProjectSummary; name: string; workspaces: WorkspaceSummary[] };

export function ProjectMenu({ project, name, workspaces }: Props): ReactNode {
  const [transfer, setTransfer] = useState<Transfer>();
  const isOwner = workspaces.some(({ id, role }) => id === project.workspaceId && role === "owner");
  const writable = workspaces.filter(({ role }) => role !== "viewer");
  const targets = { duplicate: writable, move: writable.filter(({ id }) => id !== project.workspaceId) };
  const ownersOnly = isOwner ? undefined : "Only an owner can.";
  const noMove = ownersOnly ?? (targets.move.length > 0 ? undefined : "You have no other workspace to edit in.");
  const items = [
    { label: "Duplicate…", icon: Copy, run: () => setTransfer("duplicate") },
    {
      label: "Move…",
      icon: FolderOutput,
      help: noMove,
      disabled: noMove !== undefined,
      run: () => setTransfer("move"),
    },
  ];
  return (
    <div className="-mr-1 -ml-2 flex flex-col">
      <Menu items={items}>
        <Button
          variant="ghost"
          size="small"
          icon={Ellipsis}
          aria-label={`Actions for ${name}`}
          className="relative px-1.5!"
        />
      </Menu>
      {isOwner && (
        <IconButton
          icon={Trash2}
          label={`Delete ${name}`}
          className="relative"
          onClick={() => remove(project.id).catch(showFailure)}
        />
      )}
      {transfer && (
        <TransferDialog {...{ transfer, project }} targets={targets[transfer]} onClose={() => setTransfer(undefined)} />
      )}
    </div>
  );
}
