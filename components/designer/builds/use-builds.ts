import { useInfiniteQuery, useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { BuildView } from "@/server/routers";
import { api, queryClient, showFailure, trpc } from "../../api";

export type Builds = {
  /** Newest first. Undefined until loaded. */
  list: BuildView[] | undefined;
  error: unknown;
  selected: BuildView | undefined;
  isStarting: boolean;
  isBuilding: boolean;
  select(buildId: string): void;
  /** One build for each configuration's id. */
  start(onStarted: () => void, configurations?: (string | undefined)[]): void;
  /** Builds once more what an earlier build pinned. */
  again(buildId: string): void;
  /** Takes in news of one build. */
  update(build: BuildView): void;
  loadEarlier: (() => void) | undefined;
};

// The build on show has a live stream. This only keeps the other rows and the navigation current.
const REFRESH_WHILE_BUILDING_MS = 3000;

export function isUnfinished({ finishedAt }: BuildView): boolean {
  return finishedAt === null;
}

export function useBuilds(projectId: string, saveEdits: () => Promise<void>): Builds {
  const [selectedId, select] = useState<string>();
  const options = trpc.build.list.infiniteQueryOptions({ projectId }, { getNextPageParam: (page) => page.nextCursor });
  const { data, error, hasNextPage, fetchNextPage, refetch } = useInfiniteQuery({
    ...options,
    refetchInterval: ({ state }) =>
      state.data?.pages[0]?.builds.some(isUnfinished) ? REFRESH_WHILE_BUILDING_MS : false,
  });
  const list = data?.pages.flatMap((page) => page.builds);

  const starting = useMutation({
    networkMode: "always",
    async mutationFn(configurations: (string | undefined)[]) {
      await saveEdits();
      const started: BuildView[] = [];
      try {
        for (const configuration of configurations)
          started.push(await api.build.start.mutate({ projectId, configuration }));
      } finally {
        if (started.length > 0) await refetch();
      }
      select(started[0]?.id);
    },
    onError: showFailure,
  });

  const repeating = useMutation({
    async mutationFn(buildId: string) {
      const { id } = await api.build.again.mutate({ buildId });
      await refetch();
      select(id);
    },
    onError: showFailure,
  });

  function update(build: BuildView): void {
    const replace = (builds: BuildView[]): BuildView[] => builds.map((old) => (old.id === build.id ? build : old));
    // A list that is on its way may be older than this news.
    if (!isUnfinished(build)) void queryClient.cancelQueries({ queryKey: options.queryKey }, { revert: false });
    queryClient.setQueryData(
      options.queryKey,
      (before) =>
        before && { ...before, pages: before.pages.map((page) => ({ ...page, builds: replace(page.builds) })) },
    );
  }

  return {
    list,
    error,
    selected: list?.find(({ id }) => id === selectedId) ?? list?.[0],
    isStarting: starting.isPending || repeating.isPending,
    isBuilding: list?.some(isUnfinished) ?? false,
    select,
    start: (onStarted, configurations = [undefined]) => starting.mutate(configurations, { onSuccess: onStarted }),
    again: repeating.mutate,
    update,
    loadEarlier: hasNextPage ? () => fetchNextPage() : undefined,
  };
}
