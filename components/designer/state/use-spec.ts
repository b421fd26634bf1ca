import { useLayoutEffect } from "react";
import { type StoreApi, useStore } from "zustand";
import type { ProjectView } from "@/server/routers";
import { api, isPassingFault } from "../../api";
import { explainViewOnly, setViewOnly } from "../../projects/view-only";
import { createSpecStore, type SpecState } from "./spec-store";
import { openStash } from "./stash";

// A store lives as long as the tab, so that it goes on saving after the author has left for the project list.
const stores = new Map<string, StoreApi<SpecState>>();

function connect(project: ProjectView): StoreApi<SpecState> {
  const stash = openStash(project.id);
  const store = createSpecStore({
    initial: project,
    send: (baseRevision, edits) =>
      api.project.edit.mutate({ projectId: project.id, baseRevision, edits, onlyIfCurrent: true }),
    isPassingFault,
    stash: stash.write,
    onReadOnly: explainViewOnly,
  });
  stash.onLeftBehind(store.getState().adopt);
  stores.set(project.id, store);
  return store;
}

/** The project's spec, which saves itself. */
export function useSpec(project: ProjectView): SpecState {
  const store = stores.get(project.id) ?? connect(project);
  useLayoutEffect(() => {
    const isViewer = project.role === "viewer";
    setViewOnly(project.id, isViewer);
    store.getState().receive(project);
    store.getState().setReadOnly(isViewer);
  }, [store, project]);
  return useStore(store);
}
