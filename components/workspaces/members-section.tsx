import { useMutation } from "@tanstack/react-query";
import { UserMinus } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { WorkspaceView } from "@/server/routers";
import { PersonLabel } from "../account/avatar";
import { useUser } from "../account/user";
import { api, showFailure, trpc } from "../api";
import { SettingsSection } from "../shell/settings-section";
import { Badge } from "../ui/badge";
import { IconButton } from "../ui/button";
import { FormDialog } from "../ui/form-dialog";
import { ROLES, RoleSelect } from "./roles";

type Props = { workspace: WorkspaceView; onChange(): Promise<unknown> };

function MemberRow({ workspace, member, onChange }: Props & { member: WorkspaceView["members"][number] }): ReactNode {
  const { userId, name, email, role } = member;
  const key = { workspaceId: workspace.id, userId };
  const isSelf = useUser().id === userId;
  const canChange = workspace.role === "owner" && workspace.ownUserId !== userId;
  const [isRemoving, setIsRemoving] = useState(false);
  const setRole = useMutation(trpc.workspace.setRole.mutationOptions({ onSettled: onChange, onError: showFailure }));
  return (
    <li className="flex flex-wrap items-center justify-end gap-x-3 gap-y-2 py-2">
      <PersonLabel id={userId} name={name} email={email} />
      {isSelf && <Badge>You</Badge>}
      <div className="w-28 shrink-0">
        {canChange ? (
          <RoleSelect
            aria-label={`Role of ${name}`}
            value={role}
            onChange={(to) => setRole.mutate({ ...key, role: to })}
          />
        ) : (
          <span className="px-3 text-muted">{ROLES[role].label}</span>
        )}
      </div>
      <div className="flex w-7 shrink-0">
        {canChange && !isSelf && (
          <IconButton icon={UserMinus} label={`Remove ${name}`} onClick={() => setIsRemoving(true)} />
        )}
      </div>
      {isRemoving && (
        <FormDialog
          danger
          title="Remove this member?"
          action="Remove"
          onSubmit={() => api.workspace.removeMember.mutate(key).then(onChange)}
          onClose={() => setIsRemoving(false)}
        >
          <p>{name} loses access at once, also in open tabs. Their work stays in the workspace.</p>
        </FormDialog>
      )}
    </li>
  );
}

export function MembersSection(props: Props): ReactNode {
  return (
    <SettingsSection title="Members" intro="A role holds for every project in the workspace.">
      <ul className="-my-2 divide-y">
        {props.workspace.members.map((member) => (
          <MemberRow key={member.userId} member={member} {...props} />
        ))}
      </ul>
    </SettingsSection>
  );
}
