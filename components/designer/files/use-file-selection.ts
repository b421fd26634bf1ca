import { useMemo, useState } from "react";
import type { FieldRef } from "@/spec";
import { ownersOf } from "@/spec/files/file-plan";
import { isIncluded } from "@/spec/files/payload-edits";
import { type PayloadNode, upFrom } from "@/spec/files/payload-tree";
import { sourcesOf } from "@/spec/files/target-edits";
import { type TargetNode, type TargetTree, targetTree } from "@/spec/files/target-tree";
import { useDesigner } from "../state/designer-context";
import type { EntryRef } from "../state/use-removal";
import { TARGET_ROOTS } from "./target-roots";
import { payloadNodes, useFilePlan } from "./use-file-plan";

type Side = "payload" | "target";

export type FileSelection = {
  targets: TargetTree;
  idsOn(side: Side): readonly string[];
  select(side: Side, ids: readonly string[], isNew?: boolean): void;
  /** Whether the selected folder has just been made, and waits for its name. */
  isNew: boolean;
  /** What is selected on the PC's side. */
  places: TargetNode[];
  /** The payload's files and folders behind the selection, on either side. None lies inside another. */
  sources: PayloadNode[];
  /** The rule or the folder whose form is shown. */
  shown: EntryRef | undefined;
};

const NONE: readonly string[] = [];

/** Rows are selected on one side at a time. Revealing an entry, as a click on a problem does, takes over from them. */
export function useFileSelection(): FileSelection {
  const { spec, navigation } = useDesigner();
  const { revealed } = navigation;
  const plan = useFilePlan();
  const targets = useMemo(() => targetTree(plan, spec.folders, TARGET_ROOTS), [plan, spec.folders]);
  const [picked, setPicked] = useState<{ side: Side; ids: readonly string[]; isNew?: boolean; since?: FieldRef }>();
  const idsOn = (side: Side): readonly string[] =>
    picked?.side === side && picked.since === revealed ? picked.ids : NONE;

  const places = idsOn("target").flatMap((id) => targets.find(id) ?? []);
  const all = new Set([...payloadNodes(idsOn("payload"), plan), ...sourcesOf(places)]);
  const sources = [...all].filter(({ parent }) => !parent || !upFrom(parent).some((above) => all.has(above)));

  function entryToShow(): EntryRef | undefined {
    const [[place], [source]] = [places, sources];
    if (places.length > 1 || (!place && sources.length > 1)) return undefined;
    if (place?.folders[0]) return { list: "folders", id: place.folders[0].id };
    const owner = source && isIncluded(source, plan) ? ownersOf(source, plan)[0] : undefined;
    const share = place ? place.landings.find(({ leftOut }) => !leftOut)?.share : owner;
    if (place || source) return share && { list: "files", id: share.rule.id };
    const list = revealed && "list" in revealed && revealed.list === "folders" ? "folders" : "files";
    const id = spec[list].find((entry) => entry.id === navigation.selected[list])?.id;
    return id ? { list, id } : spec.files[0] && { list: "files", id: spec.files[0].id };
  }

  const select: FileSelection["select"] = (side, ids, isNew) => setPicked({ side, ids, isNew, since: revealed });
  return { targets, idsOn, select, isNew: picked?.isNew ?? false, places, sources, shown: entryToShow() };
}
