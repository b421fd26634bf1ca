import { FolderOutput, FolderPlus } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { type Entry, withFallbacks } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";
import { Tree } from "../../ui/tree/tree";
import { useDesigner } from "../state/designer-context";
import type { EntryRef } from "../state/use-removal";
import { ProblemMark } from "../views/problem-mark";
import { ComponentBadge } from "./row-parts";

type Item = { list: "files" | "folders"; entry: Entry };

const idOf = ({ list, entry }: Item): string => `${list} ${entry.id}`;
const childrenOf = (): Item[] => [];

/** Every file rule and folder, also those that match nothing. */
export function RuleList({ shown }: { shown: EntryRef | undefined }): ReactNode {
  const { spec, context, navigation } = useDesigner();
  const roots = useMemo(
    (): Item[] => [
      ...spec.files.map((entry) => ({ list: "files" as const, entry })),
      ...spec.folders.map((entry) => ({ list: "folders" as const, entry })),
    ],
    [spec.files, spec.folders],
  );
  const summaryOf = ({ list, entry }: Item): { title: string; detail: string } =>
    entryKindOf(list).summary(withFallbacks(entryKindOf(list), entry, context), context);

  function renderRow(item: Item): ReactNode {
    const { title, detail } = summaryOf(item);
    const Icon = item.list === "files" ? FolderOutput : FolderPlus;
    return (
      <>
        <Icon aria-hidden className="-ml-4 size-4 shrink-0 text-muted" />
        <span className="truncate font-medium">{title}</span>
        <span title={detail} className="min-w-0 flex-1 truncate text-[13px] text-muted">
          {detail}
        </span>
        <ComponentBadge id={String(item.entry.component)} />
        <ProblemMark owner={{ list: item.list, id: item.entry.id }} />
      </>
    );
  }

  if (roots.length === 0)
    return <p className="p-4 text-muted">Drag your files onto a folder of the PC to make a rule.</p>;
  return (
    <Tree
      label="Rules"
      className="min-h-0 flex-1"
      nameOf={(item) => summaryOf(item).title}
      selected={shown ? [`${shown.list} ${shown.id}`] : []}
      onSelect={(_ids, [item]) => item && navigation.reveal({ list: item.list, id: item.entry.id })}
      {...{ roots, idOf, childrenOf, renderRow }}
    />
  );
}
