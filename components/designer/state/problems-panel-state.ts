import { create } from "zustand";
import type { FieldRef } from "@/spec";

type PanelState = {
  isOpen: boolean;
  /** Narrows the list to the problems of some fields, such as those that used what was just deleted. */
  only?: { label: string; fields: readonly FieldRef[] };
};

export const useProblemsPanel = create<PanelState>(() => ({ isOpen: false }));

export function showProblems(only?: PanelState["only"]): void {
  useProblemsPanel.setState({ isOpen: true, only });
}
