"use client";

import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { useUser } from "../account/user";
import { messageOf, queryClient, statusOf, trpc } from "../api";
import { projectsPath } from "../projects/paths";
import { AppPage } from "../shell/app-page";
import { DeadEnd } from "../shell/dead-end";
import { TabTitle } from "../shell/tab-title";
import { TopBar } from "../shell/top-bar";
import { buttonClass } from "../ui/button";
import { LeavingSection, NameSection } from "./general-sections";
import { InvitationsSection } from "./invitations-section";
import { MembersSection } from "./members-section";
import { SigningSection } from "./signing-section";

export function WorkspacePage({ workspaceId }: { workspaceId: string }): ReactNode {
  const user = useUser();
  const { data, error, refetch } = useQuery({ ...trpc.workspace.get.queryOptions({ workspaceId }), gcTime: 0 });
  if (statusOf(error) === 404) {
    return <DeadEnd title="There is no such workspace">It may have been deleted, or you are not a member.</DeadEnd>;
  }
  if (!data) {
    if (!error) return <TopBar />;
    return (
      <DeadEnd title="The workspace could not be opened" onRetry={refetch}>
        {messageOf(error)}
      </DeadEnd>
    );
  }

  function reload(): Promise<unknown> {
    // An owner's invitations go with the role.
    void queryClient.invalidateQueries(trpc.invitation.list.pathFilter());
    return refetch();
  }
  const isOwner = data.role === "owner";
  const back = (
    <Link href={projectsPath(data.id)} className={buttonClass()}>
      Show its projects
    </Link>
  );
  return (
    <AppPage title={data.title} intro="Who belongs to this workspace, and who signs its installers." actions={back}>
      <TabTitle name={data.title} />
      <MembersSection workspace={data} onChange={reload} />
      {isOwner && <InvitationsSection workspaceId={data.id} />}
      <SigningSection workspaceId={data.id} isOwner={isOwner} />
      {isOwner && <NameSection workspace={data} onChange={refetch} />}
      {data.ownUserId !== user.id && <LeavingSection workspace={data} />}
    </AppPage>
  );
}
