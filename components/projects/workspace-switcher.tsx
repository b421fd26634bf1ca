import { Plus, Users } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import type { WorkspaceSummary } from "@/server/routers";
import { Button, buttonClass } from "../ui/button";
import { Select } from "../ui/select";
import { NewWorkspaceDialog } from "../workspaces/new-workspace-dialog";
import { ROLES } from "../workspaces/roles";
import { projectsPath } from "./paths";

type Props = { workspaces: WorkspaceSummary[]; current: WorkspaceSummary | undefined };

export function WorkspaceSwitcher({ workspaces, current }: Props): ReactNode {
  const [isCreating, setIsCreating] = useState(false);
  const options = [
    ...(workspaces.length > 1 ? [{ value: "", label: "All workspaces" }] : []),
    ...workspaces.map(({ id, name, role }) => ({ value: id, label: name, help: ROLES[role].label })),
  ];
  return (
    <>
      <div className="w-full sm:w-56">
        <Select
          aria-label="Workspace"
          value={current?.id ?? ""}
          options={options}
          onChange={(id) => history.pushState(null, "", projectsPath(id))}
        />
      </div>
      {current && (
        <Link href={`/workspaces/${current.id}`} className={buttonClass({ variant: "ghost" })}>
          <Users aria-hidden className="size-4" /> Members and signing
        </Link>
      )}
      <Button variant="ghost" icon={Plus} onClick={() => setIsCreating(true)}>
        New workspace
      </Button>
      {isCreating && <NewWorkspaceDialog onClose={() => setIsCreating(false)} />}
    </>
  );
}
