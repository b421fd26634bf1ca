import type { LucideIcon } from "lucide-react";
import { useEffect, useLayoutEffect, useRef } from "react";
import { create } from "zustand";

export type Command = {
  label: string;
  icon?: LucideIcon;
  /** Such as "Mod+D" or "Delete". Mod is Ctrl, or Command on a Mac. */
  keys?: readonly string[];
  /** Whether its keys also work while someone types. */
  whileTyping?: boolean;
  /** Whether its keys also work in a dialog or a menu. */
  inDialogs?: boolean;
  disabled?: boolean;
  run(): void;
};

const useSources = create<{ sources: readonly { current: readonly Command[] }[] }>(() => ({ sources: [] }));

/** Offers commands to the keyboard and the palette while the caller is mounted. Later callers win a key. */
export function useCommands(commands: readonly Command[]): void {
  const source = useRef(commands);
  useLayoutEffect(() => {
    source.current = commands;
  });
  useEffect(() => {
    useSources.setState(({ sources }) => ({ sources: [source, ...sources] }));
    return () => useSources.setState(({ sources }) => ({ sources: sources.filter((other) => other !== source) }));
  }, []);
}

export function currentCommands(): Command[] {
  return useSources.getState().sources.flatMap(({ current }) => current);
}
