"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { FileInput, Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { api, messageOf, trpc } from "../api";
import { DropZone, useWindowDrop } from "../designer/files/drop-zone";
import { handOver, type PayloadSource } from "../designer/files/payload-source";
import { ImportDialog } from "../exchange/import-dialog";
import { useImport } from "../exchange/use-import";
import { TopBar } from "../shell/top-bar";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { ProjectCard } from "./project-card";

function showFailure(error: unknown): void {
  toast.error(messageOf(error));
}

function Cards({ children, onSource }: { children: ReactNode; onSource(source: PayloadSource): void }): ReactNode {
  const { isOver } = useWindowDrop(onSource);
  return (
    <>
      {isOver && <Callout severity="notice">Drop to start a new project, or to import one.</Callout>}
      <ul className="grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3">{children}</ul>
    </>
  );
}

export function ProjectList(): ReactNode {
  const router = useRouter();
  const { data: projects, error, refetch } = useQuery({ ...trpc.project.list.queryOptions(), gcTime: 0 });

  const create = useMutation({
    networkMode: "always",
    async mutationFn(source?: PayloadSource) {
      const { id } = await api.project.create.mutate();
      if (source) handOver(id, source);
      router.push(`/projects/${id}/files`);
    },
    onError: showFailure,
  });
  const isCreating = create.isPending || create.isSuccess;
  const importing = useImport();

  function startWith(source: PayloadSource): void {
    if (isCreating || importing.current) return;
    if (source === "sample") create.mutate(source);
    else importing.start(source, () => create.mutate(source));
  }

  async function remove(projectId: string): Promise<void> {
    await api.project.delete.mutate({ projectId });
    await refetch();
    const restore = (): Promise<unknown> =>
      api.project.restore.mutate({ projectId }).then(() => refetch(), showFailure);
    toast("Project deleted", { duration: 15_000, action: { label: "Undo", onClick: restore } });
  }

  return (
    <>
      <TopBar />
      <main className="mx-auto grid max-w-6xl grid-cols-1 gap-6 px-6 py-10">
        <header className="flex items-center gap-2">
          <div className="mr-auto">
            <h1 className="text-2xl font-semibold tracking-tight">Projects</h1>
            <p className="mt-1 text-muted">One project for each program that you ship.</p>
          </div>
          <Button icon={FileInput} onClick={importing.open}>
            Import
          </Button>
          <Button
            variant={projects?.length ? "primary" : "secondary"}
            icon={Plus}
            busy={isCreating}
            onClick={() => create.mutate(undefined)}
          >
            New project
          </Button>
        </header>
        {error && <Callout severity="error">{messageOf(error)}</Callout>}
        {projects?.length === 0 && <DropZone onSource={startWith} />}
        {projects && projects.length > 0 && (
          <Cards onSource={startWith}>
            {projects.map((project) => (
              <ProjectCard key={project.id} project={project} onDelete={() => remove(project.id).catch(showFailure)} />
            ))}
          </Cards>
        )}
      </main>
      <ImportDialog importing={importing} />
    </>
  );
}
