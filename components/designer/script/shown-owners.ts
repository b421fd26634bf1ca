import { useEffect } from "react";
import { create } from "zustand";
import type { Owner } from "@/spec";
import { ownerKey } from "../state/places";

/** The keys of the items whose forms are on show, and of those that were last. Every view shows what is selected. */
export const useShownOwners = create<{ shown: string[]; last: string[] }>(() => ({ shown: [], last: [] }));

/** Has the script mark an item's lines while the caller is mounted. */
export function useShowing(owner: Owner): void {
  const key = ownerKey(owner);
  useEffect(() => {
    useShownOwners.setState(({ shown }) => ({ shown: [...shown, key], last: [...shown, key] }));
    return () => useShownOwners.setState(({ shown }) => ({ shown: shown.toSpliced(shown.indexOf(key), 1) }));
  }, [key]);
}
