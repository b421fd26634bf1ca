"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { Eye, FileInput, LayoutTemplate, Plus, SearchX, Trash2 } from "lucide-react";
import Link from "next/link";
import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { hasWords, wordsOf } from "@/spec/search";
import { api, showFailure, trpc } from "../api";
import { DropZone, useWindowDrop } from "../designer/files/drop-zone";
import { handOver, type PayloadSource } from "../designer/files/payload-source";
import { ImportDialog } from "../exchange/import-dialog";
import { useImport } from "../exchange/use-import";
import { projectTitle } from "../format";
import { AppPage } from "../shell/app-page";
import { Button, buttonClass } from "../ui/button";
import { Callout } from "../ui/callout";
import { EmptyState } from "../ui/empty-state";
import { Failure } from "../ui/failure";
import { Pending } from "../ui/pending";
import { SearchInput } from "../ui/search-input";
import { ProjectCard } from "./project-card";
import { WorkspaceSwitcher } from "./workspace-switcher";

function DropNotice({ onSource }: { onSource(source: PayloadSource): void }): ReactNode {
  const { isOver } = useWindowDrop(onSource);
  if (!isOver) return null;
  // It floats, since a browser may cancel a drop when the page shifts under the pointer.
  return (
    <div className="pointer-events-none fixed top-18 left-1/2 z-10 -translate-x-1/2 rounded-lg shadow-md">
      <Callout severity="notice">Drop to start a new project, or to import one.</Callout>
    </div>
  );
}

export function ProjectList(): ReactNode {
  const router = useRouter();
  const chosenId = useSearchParams().get("workspace");
  const [query, setQuery] = useState("");
  const all = useQuery({ ...trpc.project.list.queryOptions(), gcTime: 0 });
  const { data: workspaces, error } = useQuery({ ...trpc.workspace.list.queryOptions(), gcTime: 0 });
  // Undefined while all are shown. New projects then go to the user's own.
  const current = workspaces?.find(({ id }) => id === chosenId || workspaces.length === 1);
  const workspaceId = workspaces ? current?.id : (chosenId ?? undefined);
  const canAdd = current?.role !== "viewer";
  const projects = workspaces && all.data?.filter((project) => !current || project.workspaceId === current.id);
  const words = wordsOf(query);
  const found = projects?.filter(({ name, version, publisher }) =>
    hasWords(`${projectTitle(name)} ${version} ${publisher}`, words),
  );

  const create = useMutation({
    networkMode: "always",
    async mutationFn(source?: PayloadSource) {
      const { id } = await api.project.create.mutate({ workspaceId });
      if (source) handOver(id, source);
      router.push(`/projects/${id}/files`);
    },
    onError: showFailure,
  });
  const isCreating = create.isPending || create.isSuccess;
  const importing = useImport(workspaceId);

  function startWith(source: PayloadSource): void {
    if (isCreating || importing.current) return;
    if (source === "sample") create.mutate(source);
    else importing.start(source, () => create.mutate(source));
  }

  const actions = (
    <>
      <Link href="/templates" className={buttonClass()}>
        <LayoutTemplate aria-hidden className="size-4" /> From a template
      </Link>
      <Button icon={FileInput} disabled={!canAdd} onClick={importing.open}>
        Import
      </Button>
      <Button
        variant={projects?.length ? "primary" : "secondary"}
        icon={Plus}
        busy={isCreating}
        disabled={!canAdd}
        onClick={() => create.mutate(undefined)}
      >
        New project
      </Button>
    </>
  );
  return (
    <AppPage title="Projects" intro="One project for each program that you ship." actions={actions}>
      <div className="flex flex-wrap items-center gap-2">
        {workspaces && <WorkspaceSwitcher workspaces={workspaces} current={current} />}
        <Link href="/projects/bin" className={`${buttonClass({ variant: "ghost" })} ml-auto`}>
          <Trash2 aria-hidden className="size-4" /> Bin
        </Link>
        <SearchInput label="Search projects" value={query} onChange={setQuery} className="sm:max-w-64" />
      </div>
      {projects ? <Failure error={all.error ?? error} /> : <Pending error={all.error ?? error} />}
      {projects &&
        canAdd &&
        (projects.length > 0 ? <DropNotice onSource={startWith} /> : <DropZone onSource={startWith} />)}
      {projects?.length === 0 && !canAdd && (
        <EmptyState icon={Eye} title="No projects yet">
          You are a viewer here, and will see the projects that owners and editors add.
        </EmptyState>
      )}
      {found?.length === 0 && projects?.length !== 0 && (
        <EmptyState icon={SearchX} title="No project matches">
          The search looks at names, versions and publishers.
        </EmptyState>
      )}
      <ul className="grid grid-cols-1 gap-4 empty:hidden sm:grid-cols-2 lg:grid-cols-3">
        {found?.map((project) => (
          <ProjectCard key={project.id} project={project} workspaces={workspaces ?? []} showsWorkspace={!current} />
        ))}
      </ul>
      <ImportDialog importing={importing} />
    </AppPage>
  );
}
