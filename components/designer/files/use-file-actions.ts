import { Eye, EyeOff, FileInput, FolderOutput, FolderPlus, Trash2 } from "lucide-react";
import { createEntry } from "@/spec";
import { include, isIncluded, leaveOut } from "@/spec/files/payload-edits";
import { newFolder } from "@/spec/files/target-edits";
import type { Values } from "@/spec/kinds/fields";
import type { Command } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";
import { type EntryRef, useRemoval } from "../state/use-removal";
import { folderOf } from "./target-tree";
import { useFilePlan } from "./use-file-plan";
import type { FileSelection } from "./use-file-selection";

export type FileActions = Record<"exclude" | "remove" | "addFolder" | "addBeside" | "addRule", Command>;

/** What can be done in the Files view, also offered to the keyboard and the palette. */
export function useFileActions({ targets, places, sources, shown, select }: FileSelection): FileActions {
  const { edit, navigation } = useDesigner();
  const plan = useFilePlan();
  const remove = useRemoval();
  const files = sources.filter(({ parent }) => parent);
  const isIn = files.some((node) => isIncluded(node, plan));
  const folder = places[0] ? folderOf(places[0]) : "{app}";
  // Rows that stand for an entry and for no file of the payload.
  const entries = places.flatMap(({ folders, landings }): EntryRef[] => [
    ...folders.map(({ id }) => ({ list: "folders" as const, id })),
    ...landings.flatMap(({ share, node }) => (node ? [] : { list: "files" as const, id: share.rule.id })),
  ]);
  const doomed = places.length + sources.length > 0 ? entries : shown ? [shown] : [];

  function addRule(values: Values, name: string): void {
    const entry = createEntry("files", { destination: folder, ...values });
    edit({ type: "add", list: "files", entry });
    navigation.reveal({ list: "files", id: entry.id, name });
  }

  const actions: FileActions = {
    exclude: {
      label: isIn || files.length === 0 ? "Leave out" : "Include",
      icon: isIn ? EyeOff : Eye,
      keys: ["Delete"],
      disabled: files.length === 0,
      run: () => edit(...(isIn ? leaveOut : include)(files, plan)),
    },
    remove: {
      label: "Delete the rule or folder",
      icon: Trash2,
      keys: ["Delete"],
      disabled: files.length > 0 || doomed.length === 0,
      run: () => remove(doomed),
    },
    addFolder: {
      label: "New folder",
      icon: FolderPlus,
      run() {
        const parent = targets.find(folder.toLowerCase());
        if (!parent) return;
        const entry = newFolder(parent, targets.childrenOf(parent));
        edit({ type: "add", list: "folders", entry });
        select("target", [String(entry.path).toLowerCase()], true);
      },
    },
    addBeside: { label: "File beside Setup", icon: FileInput, run: () => addRule({ origin: "beside" }, "besidePath") },
    addRule: { label: "File rule", icon: FolderOutput, run: () => addRule({}, "source") },
  };
  useEditCommands(Object.values(actions));
  return actions;
}
