"use client";

import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo } from "react";
import type { ProjectView } from "@/server/routers";
import { configure } from "@/spec/configurations/configure";
import type { PayloadListing } from "@/spec/payload";
import { api, messageOf, queryClient, statusOf } from "../api";
import { explainViewOnly } from "../projects/view-only";
import { DeadEnd } from "../shell/dead-end";
import { TopBar } from "../shell/top-bar";
import { useBuilds } from "./builds/use-builds";
import { useChosenConfiguration } from "./builds/use-chosen-configuration";
import { useCode } from "./code/service/use-code";
import { usePayloadUpload } from "./files/use-payload-upload";
import { AccessEnded } from "./frame/access-ended";
import { DesignerFrame } from "./frame/designer-frame";
import { usePreloadedViews } from "./frame/view-host";
import { DesignerContext } from "./state/designer-context";
import { useLeaveWarning } from "./state/use-leave-warning";
import { useLiveUpdates } from "./state/use-live-updates";
import { useNavigation } from "./state/use-navigation";
import { useProblems } from "./state/use-problems";
import { useSpec } from "./state/use-spec";
import { useUndoSteps } from "./state/use-undo-steps";

type Loaded = { project: ProjectView; payload: PayloadListing };

/** The two come together, so that checks never see a new spec beside an old payload. */
async function load(projectId: string): Promise<Loaded> {
  const project = await api.project.get.query({ projectId });
  const payload = await queryClient.fetchQuery({
    queryKey: ["manifest", projectId, project.manifestId],
    queryFn: () => api.payload.manifest.query({ projectId }),
    staleTime: Number.POSITIVE_INFINITY,
  });
  return { project, payload };
}

function OpenProject({ project, payload, reload }: Loaded & { reload: () => Promise<void> }): ReactNode {
  const { id: projectId, workspaceId, role, manifestId, assets } = project;
  const specState = useSpec(project);
  const { spec, flush, save } = specState;
  const configured = configure(spec, { configuration: useChosenConfiguration(projectId) });
  const context = useMemo(() => ({ spec: configured, payload, assets }), [configured, payload, assets]);
  const code = useCode(projectId, specState, payload);
  const checks = useProblems(spec, context, code.problems);
  const live = useLiveUpdates(project, specState, reload);
  const navigation = useNavigation(projectId);
  useUndoSteps(specState, navigation.selected);
  const builds = useBuilds(projectId, flush);
  const upload = usePayloadUpload({
    payload,
    projectId,
    spec,
    edit: specState.edit,
    before: flush,
    async after() {
      await reload();
      if (manifestId === null) navigation.open("product");
    },
  });
  const endStatus = statusOf(live.liveEnd);
  const hasEnded = endStatus === 401 || endStatus === 404;
  useLeaveWarning(!hasEnded && (save.status !== "saved" || upload.progress !== undefined));
  if (hasEnded) return <AccessEnded isSignedOut={endStatus === 401} />;
  const canEdit = role !== "viewer";

  return (
    <DesignerContext
      value={{
        ...specState,
        ...checks,
        projectId,
        workspaceId,
        canEdit,
        manifestId,
        context,
        ...live,
        navigation,
        builds,
        // Files can be dropped anywhere in the window.
        upload: canEdit ? upload : { ...upload, start: explainViewOnly },
        code,
        reload,
      }}
    >
      <DesignerFrame />
    </DesignerContext>
  );
}

export function Designer({ projectId }: { projectId: string }): ReactNode {
  const { data, error, refetch } = useQuery({
    queryKey: ["designer", projectId],
    queryFn: () => load(projectId),
    gcTime: 0,
    structuralSharing: false,
  });
  usePreloadedViews(data !== undefined);
  async function reload(): Promise<void> {
    await refetch({ throwOnError: true });
  }

  if (data) return <OpenProject {...data} reload={reload} />;
  if (statusOf(error) === 404) {
    return <DeadEnd title="There is no such project">It may have been deleted, or belong to another account.</DeadEnd>;
  }
  if (error) {
    return (
      <DeadEnd title="The project could not be opened" onRetry={refetch}>
        {messageOf(error)}
      </DeadEnd>
    );
  }
  return <TopBar>{null}</TopBar>;
}
