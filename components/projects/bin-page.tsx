"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { Trash2, Undo2 } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { type ApiOutputs, api, showFailure, trpc } from "../api";
import { projectTitle } from "../format";
import { AppPage } from "../shell/app-page";
import { Button, buttonClass } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { Failure } from "../ui/failure";
import { FormDialog } from "../ui/form-dialog";
import { Pending } from "../ui/pending";
import { TimeAgo } from "../ui/time-ago";

type RowProps = { project: ApiOutputs["project"]["bin"][number]; workspace?: string; onGone(): Promise<unknown> };

function BinRow({ project: { id: projectId, ...project }, workspace, onGone }: RowProps): ReactNode {
  const name = projectTitle(project.name);
  const [isErasing, setIsErasing] = useState(false);
  const restore = useMutation(
    trpc.project.restore.mutationOptions({
      onSuccess: () => toast.success("Project restored"),
      onError: showFailure,
      onSettled: onGone,
    }),
  );
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-3">
      <div className="min-w-0 flex-1 basis-56 *:truncate">
        <h2 className="font-semibold">{name}</h2>
        <p className="text-[13px] text-muted">
          {[project.version, workspace, "deleted"].filter(Boolean).join(" · ")} <TimeAgo iso={project.deletedAt} />
        </p>
      </div>
      <Button size="small" icon={Undo2} busy={restore.isPending} onClick={() => restore.mutate({ projectId })}>
        Restore
      </Button>
      <Button size="small" icon={Trash2} className="text-danger" onClick={() => setIsErasing(true)}>
        Delete for good
      </Button>
      {isErasing && (
        <FormDialog
          danger
          title="Delete this project for good?"
          action="Delete for good"
          onSubmit={() => api.project.erase.mutate({ projectId }).then(onGone)}
          onClose={() => setIsErasing(false)}
        >
          <p>
            <b className="font-semibold">{name}</b> goes with its versions, builds and download links. This cannot be
            undone.
          </p>
        </FormDialog>
      )}
    </li>
  );
}

export function BinPage(): ReactNode {
  const { data: projects, error, refetch } = useQuery({ ...trpc.project.bin.queryOptions(), gcTime: 0 });
  const { data: workspaces } = useQuery(trpc.workspace.list.queryOptions());
  const back = (
    <Link href="/projects" className={buttonClass()}>
      Back to projects
    </Link>
  );
  return (
    <AppPage title="Bin" intro="Deleted projects of the workspaces that you own." actions={back}>
      {projects ? <Failure error={error} /> : <Pending error={error} />}
      {projects?.length === 0 && (
        <EmptyState icon={Trash2} title="The bin is empty">
          A deleted project stays here until you restore it or delete it for good.
        </EmptyState>
      )}
      <ul className="card divide-y empty:hidden">
        {projects?.map((project) => (
          <BinRow
            key={project.id}
            project={project}
            workspace={workspaces?.find(({ id }) => id === project.workspaceId)?.name}
            onGone={refetch}
          />
        ))}
      </ul>
    </AppPage>
  );
}
