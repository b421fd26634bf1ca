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

/** Keeps the project current with what others do to it. Returns the refusal that ended this, if one did. */
export function useLiveUpdates(project: ProjectView, store: SpecState, reload: () => Promise<void>): unknown {
  const [refusal, setRefusal] = useState<unknown>();
  const [attempt, setAttempt] = useState(0);
  // A browser has six connections for each host, so hidden tabs let go of theirs. They catch up when shown.
  const isVisible = useIsVisible();

  const isBehind = useEffectEvent(
    ({ revision, manifestId, assets }: ProjectNews): boolean =>
      revision > store.latest().revision || manifestId !== project.manifestId || !isSameValue(assets, project.assets),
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
      catchUp(news).catch(onError);
    }
    const stream = api.project.watch.subscribe({ projectId: project.id }, { onData, onError });
    return () => {
      clearTimeout(retry);
      stream.unsubscribe();
    };
  }, [project.id, isVisible, attempt]);

  return refusal;
}
