import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { api } from "../api";
import { FormDialog } from "../ui/form-dialog";
import { TextInput } from "../ui/labelled";

export function NewWorkspaceDialog({ onClose }: { onClose(): void }): ReactNode {
  const router = useRouter();
  async function create(field: (name: string) => string): Promise<void> {
    const { id } = await api.workspace.create.mutate({ name: field("name") });
    router.push(`/workspaces/${id}`);
  }
  return (
    <FormDialog leadsOn title="New workspace" action="Create workspace" onSubmit={create} onClose={onClose}>
      <TextInput required label="Name" name="name" maxLength={100} help="Its members share all of its projects." />
    </FormDialog>
  );
}
