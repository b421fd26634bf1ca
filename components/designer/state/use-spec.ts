import { useEffect, useState } from "react";
import { type StoreApi, useStore } from "zustand";
import type { ProjectView } from "@/server/routers";
import { api, isPassingFault } from "../../api";
import { createSpecStore, type SpecState } from "./spec-store";

function connect(project: ProjectView): StoreApi<SpecState> {
  const key = `setupsmith:unsaved:${project.id}`;
  // Storage can be full or switched off. Saving works without it, and leaving with unsaved edits still asks first.
  const quietly = (action: () => unknown): unknown => {
    try {
      return action();
    } catch {
      return undefined;
    }
  };
  return createSpecStore({
    initial: project,
    send: (baseRevision, edits) => api.project.edit.mutate({ projectId: project.id, baseRevision, edits }),
    isPassingFault,
    stash: {
      read: () => quietly(() => JSON.parse(sessionStorage.getItem(key) ?? "[]")),
      write: (edits) => quietly(() => sessionStorage.setItem(key, JSON.stringify(edits))),
    },
  });
}

/** The project's spec, which saves itself. */
export function useSpec(project: ProjectView): SpecState {
  const [store] = useState(() => connect(project));
  useEffect(() => store.getState().receive(project), [store, project]);
  return useStore(store);
}
