import { LogOut, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import type { WorkspaceView } from "@/server/routers";
import { api } from "../api";
import { SettingsSection } from "../shell/settings-section";
import { Button } from "../ui/button";
import { Failure } from "../ui/failure";
import { FormDialog } from "../ui/form-dialog";
import { useForm } from "../ui/use-form";

type Props = { workspace: WorkspaceView };

export function NameSection({ workspace, onChange }: Props & { onChange(): Promise<unknown> }): ReactNode {
  const form = useForm(async (field) => {
    await api.workspace.rename.mutate({ workspaceId: workspace.id, name: field("name") });
    await onChange();
    toast.success("Workspace renamed");
  });
  return (
    <SettingsSection title="Name" intro="Members see it, and so do those you invite.">
      <form {...form.props} className="flex gap-3">
        <input
          required
          aria-label="Workspace name"
          name="name"
          maxLength={100}
          defaultValue={workspace.name}
          className="control"
        />
        <Button type="submit" busy={form.isPending}>
          Rename
        </Button>
      </form>
      <Failure error={form.error} />
    </SettingsSection>
  );
}

const ENDINGS = {
  leave: { title: "Leave this workspace?", action: "Leave", text: "You will need a new invitation to return to" },
  delete: { title: "Delete this workspace?", action: "Delete", text: "This cannot be undone. Everyone will lose" },
};

export function LeavingSection({ workspace }: Props): ReactNode {
  const router = useRouter();
  const [asked, setAsked] = useState<keyof typeof ENDINGS>();
  const canDelete = workspace.role === "owner" && workspace.ownUserId === null;
  async function end(ending: keyof typeof ENDINGS): Promise<void> {
    await api.workspace[ending].mutate({ workspaceId: workspace.id });
    router.push("/projects");
  }
  return (
    <SettingsSection
      title={canDelete ? "Leave or delete" : "Leave"}
      intro={
        canDelete
          ? "The last owner cannot leave. Only an empty workspace can be deleted."
          : "Your work stays in the workspace."
      }
    >
      <div className="flex flex-wrap gap-3">
        <Button icon={LogOut} onClick={() => setAsked("leave")}>
          Leave workspace
        </Button>
        {canDelete && (
          <Button icon={Trash2} className="text-danger" onClick={() => setAsked("delete")}>
            Delete workspace
          </Button>
        )}
      </div>
      {asked && (
        <FormDialog
          danger
          leadsOn
          title={ENDINGS[asked].title}
          action={ENDINGS[asked].action}
          onSubmit={() => end(asked)}
          onClose={() => setAsked(undefined)}
        >
          <p>
            {ENDINGS[asked].text} <b className="font-semibold">{workspace.title}</b>.
          </p>
        </FormDialog>
      )}
    </SettingsSection>
  );
}
