import type { Edit, ListName } from "@/spec";
import { useDesigner } from "./designer-context";

export type EntryRef = { list: ListName; id: string };

/** The one way to delete entries. It is one undo step together with `also`, and shows what still uses them. */
export function useRemoval(): (entries: readonly EntryRef[], also?: readonly Edit[]) => void {
  const { edit } = useDesigner();
  return (entries, also = []) => edit(...also, ...entries.map((entry): Edit => ({ type: "remove", ...entry })));
}
