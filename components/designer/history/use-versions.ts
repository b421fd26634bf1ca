import { useInfiniteQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { create } from "zustand";
import type { VersionView } from "@/server/services/history/list-versions";
import { queryClient, trpc } from "../../api";
import { useDesigner } from "../state/designer-context";

export type Versions = { list: VersionView[] | undefined; error: unknown; loadEarlier: (() => void) | undefined };

const useChoices = create<Record<string, number | undefined>>(() => ({}));

/** The version on show, if it is not simply the newest. */
export function useChosenVersion(projectId: string): number | undefined {
  return useChoices((choices) => choices[projectId]);
}

export function chooseVersion(projectId: string, number: number | undefined): void {
  useChoices.setState({ [projectId]: number });
}

export function refreshHistory(): Promise<void> {
  return queryClient.invalidateQueries(trpc.history.pathFilter());
}

/** Keeps the versions and their comparisons current as the project changes. */
export function useLiveHistory(): void {
  const { revision, manifestId } = useDesigner();
  // biome-ignore lint/correctness/useExhaustiveDependencies: Either changing is the news.
  useEffect(() => {
    // A first fetch that is on its way would otherwise be kept, though it may predate the change.
    void queryClient.cancelQueries(trpc.history.pathFilter()).then(refreshHistory);
  }, [revision, manifestId]);
}

export function useVersions(onlyNamed: boolean): Versions {
  const { projectId } = useDesigner();
  const { data, error, hasNextPage, fetchNextPage } = useInfiniteQuery(
    trpc.history.list.infiniteQueryOptions(
      { projectId, onlyNamed },
      { getNextPageParam: (page) => page.nextCursor, gcTime: 0 },
    ),
  );
  return {
    list: data?.pages.flatMap((page) => page.versions),
    error,
    loadEarlier: hasNextPage ? () => fetchNextPage() : undefined,
  };
}
