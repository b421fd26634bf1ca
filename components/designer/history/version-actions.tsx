import { useMutation } from "@tanstack/react-query";
import { ArchiveRestore, Bookmark } from "lucide-react";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import type { VersionView } from "@/server/services/history/list-versions";
import { api, showFailure } from "../../api";
import { Button } from "../../ui/button";
import { FormDialog } from "../../ui/form-dialog";
import { TextInput } from "../../ui/labelled";
import { useDesigner } from "../state/designer-context";
import { chooseVersion, refreshHistory } from "./use-versions";

function NameDialog({ version, onClose }: { version: VersionView; onClose(): void }): ReactNode {
  const { projectId, flush } = useDesigner();
  async function save(field: (name: string) => string): Promise<void> {
    await flush();
    await api.history.name.mutate({ projectId, version: version.number, name: field("name") });
    await refreshHistory();
  }
  const help = version.name
    ? "Leave it empty to take the name away."
    : "Something to find it by, such as “Sent to testers”.";
  return (
    <FormDialog title={`Name version ${version.number}`} action="Save name" onSubmit={save} onClose={onClose}>
      <TextInput label="Name" name="name" help={help} maxLength={100} autoComplete="off" defaultValue={version.name} />
    </FormDialog>
  );
}

export function VersionActions({ version, isNewest }: { version: VersionView; isNewest: boolean }): ReactNode {
  const { projectId, flush, reload, upload } = useDesigner();
  const [isNaming, setNaming] = useState(false);
  const restoring = useMutation({
    async mutationFn() {
      await flush();
      const { replaced } = await api.history.restore.mutate({ projectId, version: version.number });
      await reload();
      chooseVersion(projectId, undefined);
      toast.success(`Restored version ${version.number}. What you had is kept as version ${replaced}.`);
    },
    onError: showFailure,
  });
  return (
    <>
      <Button icon={Bookmark} onClick={() => setNaming(true)}>
        {version.name ? "Rename" : "Name this version"}
      </Button>
      {!isNewest && (
        <Button
          variant="primary"
          icon={ArchiveRestore}
          busy={restoring.isPending}
          disabled={upload.progress !== undefined}
          onClick={() => restoring.mutate()}
        >
          Restore
        </Button>
      )}
      {isNaming && <NameDialog version={version} onClose={() => setNaming(false)} />}
    </>
  );
}
