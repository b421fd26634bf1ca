import { useEffect, useEffectEvent, useState, useSyncExternalStore } from "react";
import type { ProjectNews, ProjectView } from "@/server/routers";
import { isSameValue } from "@/spec/changes/same-value";
import { api, isPassingFault } from "../../api";
import type { SpecState } from "./spec-store";

const RETRY_MS = 3000;

function useIsVisible(): boolean {
  return useSyncExternalStore(onVisibilityChange, () => document.visibilityState === "visible");
}

function onVisibilityChange(notify: () => void): () => void {
  document.addEventListener("visibilitychange", notify);
  return () => document.removeEventListener("visibilitychange", notify);
}

export type Live = {
  /** Why changes from elsewhere no longer arrive, if they do not. */
  liveEnd: unknown;
  /** Who else has the project open. */
  others: ProjectNews["others"];
};

/** Keeps the project current with what others do to it. */
export function useLiveUpdates(project: ProjectView, store: SpecState, reload: () => Promise<void>): Live {
  const [others, setOthers] = useState<Live["others"]>([]);
  const [refusal, setRefusal] = useState<unknown>();
  const [attempt, setAttempt] = useState(0);
  // A browser has six connections for each host, so hidden tabs let go of theirs. They catch up when shown.
  const isVisible = useIsVisible();

  const isBehind = useEffectEvent(
    ({ revision, manifestId, assets, role, workspaceId }: ProjectNews): boolean =>
      revision > store.latest().revision ||
      manifestId !== project.manifestId ||
      !isSameValue(assets, project.assets) ||
      role !== project.role ||
      workspaceId !== project.workspaceId,
  );
  const catchUp = useEffectEvent(async (news: ProjectNews): Promise<void> => {
    // News of this tab's own save can outrun the answer to it.
    await store.settled();
    if (isBehind(news)) await reload();
  });

  // biome-ignore lint/correctness/useExhaustiveDependencies: Each attempt opens a new stream.
  useEffect(() => {
    if (!isVisible) return;
    let retry: ReturnType<typeof setTimeout> | undefined;
    function onError(error: unknown): void {
      clearTimeout(retry);
      if (isPassingFault(error)) retry = setTimeout(() => setAttempt((count) => count + 1), RETRY_MS);
      else setRefusal(error);
    }
    function onData(news: ProjectNews): void {
      setRefusal(undefined);
      setOthers((known) => (isSameValue(known, news.others) ? known : news.others));
      catchUp(news).catch(onError);
    }
    const stream = api.project.watch.subscribe({ projectId: project.id }, { onData, onError });
    return () => {
      clearTimeout(retry);
      stream.unsubscribe();
    };
  }, [project.id, isVisible, attempt]);

  return { liveEnd: refusal, others };
}
