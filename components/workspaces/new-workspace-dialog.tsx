import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Failure } from "../account/form-parts";
import { useForm } from "../account/use-form";
import { api } from "../api";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { TextInput } from "../ui/labelled";

export function NewWorkspaceDialog({ onClose }: { onClose(): void }): ReactNode {
  const router = useRouter();
  const form = useForm(async (field) => {
    const { id } = await api.workspace.create.mutate({ name: field("name") });
    router.push(`/workspaces/${id}`);
  });
  return (
    <Dialog title="New workspace" onClose={onClose}>
      <form {...form.props} className="grid gap-4">
        <TextInput required label="Name" name="name" maxLength={100} help="Its members share all of its projects." />
        <Failure error={form.error} />
        <Button type="submit" variant="primary" busy={form.isPending || form.isSuccess} className="justify-self-end">
          Create workspace
        </Button>
      </form>
    </Dialog>
  );
}
