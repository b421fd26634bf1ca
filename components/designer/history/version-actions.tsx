import { useMutation } from "@tanstack/react-query";
import { ArchiveRestore, Bookmark } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { toast } from "sonner";
import type { VersionView } from "@/server/services/history/list-versions";
import { api, showFailure } from "../../api";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { TextInput } from "../../ui/labelled";
import { useDesigner } from "../state/designer-context";
import { chooseVersion, refreshHistory } from "./use-versions";

function NameDialog({ version, onClose }: { version: VersionView; onClose(): void }): ReactNode {
  const { projectId, flush } = useDesigner();
  const [name, setName] = useState(version.name);
  const naming = useMutation({
    async mutationFn() {
      await flush();
      await api.history.name.mutate({ projectId, version: version.number, name });
      await refreshHistory();
    },
    onSuccess: onClose,
    onError: showFailure,
  });
  function submit(event: FormEvent): void {
    event.preventDefault();
    naming.mutate();
  }
  return (
    <Dialog title={`Name version ${version.number}`} onClose={onClose}>
      <form onSubmit={submit} className="grid gap-4">
        <TextInput
          label="Name"
          help={
            version.name
              ? "Leave it empty to take the name away."
              : "Something to find it by, such as “Sent to testers”."
          }
          maxLength={100}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <Button type="submit" variant="primary" className="justify-self-end" busy={naming.isPending}>
          Save name
        </Button>
      </form>
    </Dialog>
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
