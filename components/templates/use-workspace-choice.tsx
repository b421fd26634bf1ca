import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { trpc } from "../api";
import { Labelled } from "../ui/labelled";
import { Select } from "../ui/select";

/** One of the workspaces that the user may add to. The field shows only where there is a choice. */
export function useWorkspaceChoice(): { workspaceId: string | undefined; field: ReactNode } {
  const { data = [] } = useQuery(trpc.workspace.list.queryOptions());
  const [chosen, choose] = useState<string>();
  const open = data.filter(({ role }) => role !== "viewer");
  const workspaceId = chosen ?? (open.find(({ isOwn }) => isOwn) ?? open[0])?.id;
  const options = open.map(({ id, name }) => ({ value: id, label: name }));
  const field = open.length > 1 && (
    <Labelled label="Workspace">
      {(id) => <Select id={id} value={workspaceId ?? ""} options={options} onChange={choose} />}
    </Labelled>
  );
  return { workspaceId, field };
}
