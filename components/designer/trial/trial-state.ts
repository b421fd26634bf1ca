import { create } from "zustand";
import type { Move } from "@/spec/trial/play";

/** The PC and the call that the author imagines. Empty choices follow the project. */
export type Machine = {
  architecture: string;
  windows: string;
  scope: string;
  language: string;
  installedVersion: string;
  commandLine: string;
  silent: boolean;
};

export type TrialState = Machine & {
  /** By the key of the question. */
  answers: Readonly<Record<string, string>>;
  moves: readonly Move[];
};

const FRESH: TrialState = {
  architecture: "",
  windows: "10.0.26100",
  scope: "",
  language: "",
  installedVersion: "",
  commandLine: "",
  silent: false,
  answers: {},
  moves: [],
};

const useTrials = create<Record<string, TrialState>>(() => ({}));

/** It outlives the view, so that the author can change the design and carry on where they were. */
export function useTrialState(projectId: string): [TrialState, (change: Partial<TrialState>) => void] {
  const state = useTrials((trials) => trials[projectId] ?? FRESH);
  return [
    state,
    (change) => useTrials.setState((trials) => ({ [projectId]: { ...FRESH, ...trials[projectId], ...change } })),
  ];
}

/** Typing is one move, or every keystroke would be played again after each. */
export function withMove(moves: readonly Move[], move: Move): Move[] {
  const last = moves.at(-1);
  const isSameBox =
    last !== undefined &&
    "value" in last &&
    JSON.stringify({ ...last, value: "" }) === JSON.stringify({ ...move, value: "" });
  return [...(isSameBox ? moves.slice(0, -1) : moves), move];
}
