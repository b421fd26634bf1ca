import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { TokenScope } from "@/server/generated/prisma/client";
import { api, queryClient, trpc } from "../api";
import { formatCount, projectTitle } from "../format";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { CopyField } from "../ui/copy-field";
import { Dialog } from "../ui/dialog";
import { FormDialog } from "../ui/form-dialog";
import { Labelled, TextInput } from "../ui/labelled";
import { type Option, Select } from "../ui/select";

const SCOPES: Record<TokenScope, string> = {
  read: "See projects, logs and installers",
  write: "Push files and designs, and create projects",
  build: "Start and cancel builds",
  release: "Write release notes, and make a build the public latest",
};

const LIFETIMES = [7, 30, 90, 365].map((days) => ({ value: String(days), label: `In ${formatCount(days, "day")}` }));

function usePlaces(): (Option & { ids: { workspaceId?: string; projectId?: string } })[] {
  const workspaces = useQuery(trpc.workspace.list.queryOptions()).data ?? [];
  const projects = useQuery(trpc.project.list.queryOptions()).data ?? [];
  return [
    { value: "", label: "All my workspaces", ids: {} },
    ...workspaces.flatMap((workspace) => [
      { value: workspace.id, label: workspace.name, help: "The whole workspace", ids: { workspaceId: workspace.id } },
      ...projects
        .filter(({ workspaceId }) => workspaceId === workspace.id)
        .map(({ id, name }) => ({
          value: id,
          label: projectTitle(name),
          help: `A project in ${workspace.name}`,
          ids: { projectId: id },
        })),
    ]),
  ];
}

function TokenForm({ onCreated, onClose }: { onCreated(secret: string): void; onClose(): void }): ReactNode {
  const places = usePlaces();
  const [place, setPlace] = useState("");
  const [days, setDays] = useState("90");
  async function create(field: (name: string) => string): Promise<void> {
    const scopes = (Object.keys(SCOPES) as TokenScope[]).filter((scope) => field(scope));
    if (scopes.length === 0) throw new Error("Choose at least one scope.");
    const chosen = places.find(({ value }) => value === place);
    if (!chosen) throw new Error("That workspace or project is gone. Choose another.");
    const { secret } = await api.token.create.mutate({
      name: field("name"),
      scopes,
      days: Number(days),
      ...chosen.ids,
    });
    onCreated(secret);
    await queryClient.invalidateQueries(trpc.token.list.queryFilter());
  }
  return (
    <FormDialog leadsOn title="New API token" action="Create token" onSubmit={create} onClose={onClose}>
      <TextInput required label="Name" name="name" maxLength={100} autoComplete="off" placeholder="Release pipeline" />
      <div className="grid grid-cols-1 gap-4 *:grid-cols-1 sm:grid-cols-2">
        <Labelled label="Works in">
          {(id) => <Select id={id} value={place} options={places} onChange={setPlace} />}
        </Labelled>
        <Labelled label="Expires">
          {(id) => <Select id={id} value={days} options={LIFETIMES} onChange={setDays} />}
        </Labelled>
      </div>
      <fieldset className="grid gap-2">
        <legend className="mb-1.5 font-medium">Scopes</legend>
        {Object.entries(SCOPES).map(([scope, help]) => (
          <label key={scope} className="flex items-center gap-2.5">
            <input
              type="checkbox"
              name={scope}
              defaultChecked={scope !== "release"}
              className="size-4 shrink-0 accent-accent"
            />
            <span className="w-16 shrink-0 font-mono text-[13px]">{scope}</span>
            <span className="text-muted">{help}</span>
          </label>
        ))}
      </fieldset>
    </FormDialog>
  );
}

export function TokenDialog({ onClose }: { onClose(): void }): ReactNode {
  const [secret, setSecret] = useState("");
  if (!secret) return <TokenForm onCreated={setSecret} onClose={onClose} />;
  return (
    <Dialog insistent title="Your new token" onClose={onClose} footer={<Button onClick={onClose}>Done</Button>}>
      <div className="grid grid-cols-1 gap-4">
        <Callout severity="warning">Copy it now. It cannot be shown again.</Callout>
        <CopyField label="Token" text={secret} what="the token" />
        <p className="text-muted">Give it to your pipeline as the secret SETUPSMITH_TOKEN, and run:</p>
        <code className="rounded-lg bg-sunken p-3 font-mono text-xs wrap-anywhere">
          setupsmith build --remote FOLDER --project ID --server {location.origin}
        </code>
      </div>
    </Dialog>
  );
}
