import { useMutation } from "@tanstack/react-query";
import { FileInput } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { FileButton } from "../ui/file-button";
import { Faults, faultsOf } from "../upload/faults";
import { postBody } from "../upload/post-body";
import { templatePath } from "./addresses";
import { useWorkspaceChoice } from "./use-workspace-choice";

export function ImportTemplateDialog({ onClose }: { onClose(): void }): ReactNode {
  const router = useRouter();
  const { workspaceId, field } = useWorkspaceChoice();
  const upload = useMutation({
    networkMode: "always",
    mutationFn: (file: File) =>
      postBody<{ id: string }>(
        `/api/workspaces/${workspaceId}/templates?${new URLSearchParams({ name: file.name })}`,
        file,
      ),
    onSuccess: ({ id }) => router.push(templatePath(id)),
  });
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <FileButton
        variant="primary"
        icon={FileInput}
        accept=".zip"
        disabled={!workspaceId}
        busy={upload.isPending || upload.isSuccess}
        onFiles={([file]) => file && upload.mutate(file)}
      >
        Choose the file
      </FileButton>
    </>
  );
  return (
    <Dialog title="Import a template" onClose={onClose} footer={footer}>
      <div className="grid gap-4">
        <p className="text-muted">
          Choose a .template.zip that was exported on this or another server. Only your workspace will see it, and you
          can read what it does before you use it.
        </p>
        {field}
        {upload.error && <Faults title="Nothing was imported." faults={faultsOf(upload.error)} />}
      </div>
    </Dialog>
  );
}
